// What `workerd test` runs: one request to the handler, whose answer it prints.
export default {
  async test(_, { handler }) {
    const answer = await handler.fetch("http://handler/").then(
      (response) => response.text(),
      String,
    );
    console.log(`answer: ${answer}`);
  },
};
