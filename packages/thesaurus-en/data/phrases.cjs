module.exports = () => require('./phrases.json');
