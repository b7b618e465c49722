module.exports = () => require('./inflections.json');
