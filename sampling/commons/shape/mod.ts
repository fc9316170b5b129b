export { BoxSampler } from "./box.ts";
export { DirichletSampler } from "./dirichlet.ts";
export { UnitBallSampler, UnitSphereSampler } from "./round.ts";
export { LineSampler, TetrahedronSampler, TriangleSampler } from "./simplex.ts";
