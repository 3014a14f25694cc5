// Each folder of www/ may import only those before it, even for a type.

const LAYERS = ["state", "solver", "model", "scene", "formats", "lessons", "ui", "element", "page"];

const oneWay = LAYERS.slice(0, -1).map((layer, i) => ({
  name: `${layer}-imports-a-later-folder`,
  severity: "error",
  from: { path: `^www/${layer}/` },
  to: { path: `^www/(${LAYERS.slice(i + 1).join("|")})/` },
}));

export default {
  forbidden: [
    ...oneWay,
    {
      name: "drawing-asks-the-solver",
      severity: "error",
      from: { path: "^www/scene/" },
      to: { path: "^www/(solver/|model/(?!colours))", dependencyTypesNot: ["jsdoc"] },
    },
    {
      name: "cycle",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["jsdoc"] } },
    },
  ],
  options: { detectJSDocImports: true, includeOnly: "^www/" },
};
