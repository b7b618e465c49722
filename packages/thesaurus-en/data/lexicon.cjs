module.exports = () => require('./lexicon.json');
