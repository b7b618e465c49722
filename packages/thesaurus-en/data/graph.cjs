module.exports = () => require('./graph.json');
