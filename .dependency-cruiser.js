// The direction of imports in www/. A folder may import only the folders listed before it, even for a type.

const FIGURE_FOLDERS = ["i18n", "state", "solver", "model", "scene", "ui", "element"].map(
  (name) => `figure/${name}`,
);
const FOLDERS = [...FIGURE_FOLDERS, "formats", "lessons", "page"];

const importsOnlyEarlierFolders = FOLDERS.slice(0, -1).map((folder, i) => ({
  name: `${folder.replace("/", "-")}-imports-a-later-folder`,
  severity: "error",
  from: { path: `^www/${folder}/` },
  to: { path: `^www/(${FOLDERS.slice(i + 1).join("|")})/` },
}));

export default {
  forbidden: [
    ...importsOnlyEarlierFolders,
    {
      name: "figure-imports-the-rest-of-www",
      severity: "error",
      from: { path: "^www/figure/" },
      to: { path: "^www/(?!figure/)" },
    },
    {
      name: "scene-imports-the-solver",
      severity: "error",
      from: { path: "^www/figure/scene/" },
      to: { path: "^www/figure/(solver/|model/(?!colors))", dependencyTypesNot: ["jsdoc"] },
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
