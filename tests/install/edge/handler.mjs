import { createRng, distributions } from "@jumpstream/rng";

export default {
  fetch() {
    const rng = createRng("edge");
    const values = distributions.gamma(rng.fork(1), { shape: 2 }).fill(new Float64Array(100));
    return Response.json([rng.nextDouble(), ...values]);
  },
};
