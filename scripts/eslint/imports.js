/** The visitors of a rule that looks at each imported module, for types and on demand too. */
export function forEachImport(check) {
  const visit = ({ source }) => {
    if (typeof source?.value === 'string') check(source);
  };
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
    TSImportType: visit,
  };
}
