export default { mocks: true }
