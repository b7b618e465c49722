module.exports = () => require('./definitions.json');
