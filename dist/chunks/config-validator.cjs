'use strict';
const {
  generated_rule_ids_default
} = require("./rule-ids.cjs");
const {
  didYouMean,
  listOf,
  nearest,
  quote
} = require("./fastest-levenshtein.cjs");

// generated:generated:config-validator
var generated_config_validator_default = validate10;
var schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "buildlint configuration", "description": "The content of .buildlint.yml.", "type": "object", "additionalProperties": false, "properties": { "exclude": { "description": "Globs of paths that are neither discovered nor reported on. They are still read when a build imports them.", "$ref": "#/definitions/strings" }, "rules": { "$ref": "#/definitions/rules" }, "overrides": { "description": "Rule levels for some files. A later entry wins.", "type": "array", "items": { "type": "object", "additionalProperties": false, "required": ["files", "rules"], "properties": { "files": { "description": "Globs, relative to the workspace root.", "$ref": "#/definitions/strings" }, "rules": { "$ref": "#/definitions/rules" } } } }, "bake": { "type": "object", "additionalProperties": false, "properties": { "mainConfig": { "description": "The config that bake is started on. By default, every possible one.", "type": "string" }, "adapt": { "description": "What bake is given with --adapt.", "$ref": "#/definitions/strings" }, "roots": { "description": "What bake is given with -w: folders relative to the workspace root, each perhaps followed by ,depth.", "$ref": "#/definitions/strings" }, "os": { "description": "By default, all four.", "enum": ["Linux", "Mac", "Unix", "Windows"] }, "variables": { "description": "What bake is given with --set or by the environment.", "$ref": "#/definitions/variables" } } }, "bakefile": { "type": "object", "additionalProperties": false, "properties": { "toolset": { "description": "The toolset for effective values.", "enum": ["gnu", "gnu-osx", "gnu-suncc", "msvs", "vs2003", "vs2005", "vs2008", "vs2010", "vs2012", "vs2013", "vs2015", "vs2017", "vs2019", "vs2022"] }, "config": { "description": "The configuration for effective values, such as Release.", "type": "string" } } }, "gpr": { "type": "object", "additionalProperties": false, "properties": { "externals": { "description": "What gprbuild is given with -X.", "$ref": "#/definitions/variables" }, "projectPath": { "description": "Folders in which imported projects are looked for, relative to the workspace root.", "$ref": "#/definitions/strings" }, "engine": { "description": "The engine whose refusals are errors. By default, only what both refuse is.", "enum": ["gprbuild", "gpr2"] }, "os": { "description": "How paths are read. By default as on Linux, except in a project that is plainly for Windows.", "enum": ["linux", "windows"] } } }, "mulle": { "type": "object", "additionalProperties": false, "properties": { "os": { "description": "By default, all four.", "enum": ["darwin", "freebsd", "linux", "mingw"] } } } }, "definitions": { "strings": { "type": "array", "items": { "type": "string" } }, "variables": { "type": "object", "additionalProperties": { "type": "string" } }, "rules": { "description": 'Levels by rule id. "buildlint rules" lists the ids.', "type": "object", "additionalProperties": { "enum": ["off", "note", "warning", "error"] } } } };
var schema12 = { "type": "array", "items": { "type": "string" } };
var schema13 = { "description": 'Levels by rule id. "buildlint rules" lists the ids.', "type": "object", "additionalProperties": { "enum": ["off", "note", "warning", "error"] } };
var schema18 = { "type": "object", "additionalProperties": { "type": "string" } };
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (errors === 0) {
    if (data && typeof data == "object" && !Array.isArray(data)) {
      const _errs1 = errors;
      for (const key0 in data) {
        if (!(key0 === "exclude" || key0 === "rules" || key0 === "overrides" || key0 === "bake" || key0 === "bakefile" || key0 === "gpr" || key0 === "mulle")) {
          validate10.errors = [{ instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, message: "must NOT have additional properties", schema: false, parentSchema: schema11, data }];
          return false;
          break;
        }
      }
      if (_errs1 === errors) {
        if (data.exclude !== void 0) {
          let data0 = data.exclude;
          const _errs2 = errors;
          const _errs3 = errors;
          if (errors === _errs3) {
            if (Array.isArray(data0)) {
              var valid2 = true;
              const len0 = data0.length;
              for (let i0 = 0; i0 < len0; i0++) {
                let data1 = data0[i0];
                const _errs5 = errors;
                if (typeof data1 !== "string") {
                  validate10.errors = [{ instancePath: instancePath + "/exclude/" + i0, schemaPath: "#/definitions/strings/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema12.items.type, parentSchema: schema12.items, data: data1 }];
                  return false;
                }
                var valid2 = _errs5 === errors;
                if (!valid2) {
                  break;
                }
              }
            } else {
              validate10.errors = [{ instancePath: instancePath + "/exclude", schemaPath: "#/definitions/strings/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema12.type, parentSchema: schema12, data: data0 }];
              return false;
            }
          }
          var valid0 = _errs2 === errors;
        } else {
          var valid0 = true;
        }
        if (valid0) {
          if (data.rules !== void 0) {
            let data2 = data.rules;
            const _errs7 = errors;
            const _errs8 = errors;
            if (errors === _errs8) {
              if (data2 && typeof data2 == "object" && !Array.isArray(data2)) {
                for (const key1 in data2) {
                  let data3 = data2[key1];
                  const _errs11 = errors;
                  if (!(data3 === "off" || data3 === "note" || data3 === "warning" || data3 === "error")) {
                    validate10.errors = [{ instancePath: instancePath + "/rules/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/rules/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema13.additionalProperties.enum }, message: "must be equal to one of the allowed values", schema: schema13.additionalProperties.enum, parentSchema: schema13.additionalProperties, data: data3 }];
                    return false;
                  }
                  var valid4 = _errs11 === errors;
                  if (!valid4) {
                    break;
                  }
                }
              } else {
                validate10.errors = [{ instancePath: instancePath + "/rules", schemaPath: "#/definitions/rules/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema13.type, parentSchema: schema13, data: data2 }];
                return false;
              }
            }
            var valid0 = _errs7 === errors;
          } else {
            var valid0 = true;
          }
          if (valid0) {
            if (data.overrides !== void 0) {
              let data4 = data.overrides;
              const _errs12 = errors;
              if (errors === _errs12) {
                if (Array.isArray(data4)) {
                  var valid5 = true;
                  const len1 = data4.length;
                  for (let i1 = 0; i1 < len1; i1++) {
                    let data5 = data4[i1];
                    const _errs14 = errors;
                    if (errors === _errs14) {
                      if (data5 && typeof data5 == "object" && !Array.isArray(data5)) {
                        let missing0;
                        if (data5.files === void 0 && (missing0 = "files") || data5.rules === void 0 && (missing0 = "rules")) {
                          validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1, schemaPath: "#/properties/overrides/items/required", keyword: "required", params: { missingProperty: missing0 }, message: "must have required property '" + missing0 + "'", schema: schema11.properties.overrides.items.required, parentSchema: schema11.properties.overrides.items, data: data5 }];
                          return false;
                        } else {
                          const _errs16 = errors;
                          for (const key2 in data5) {
                            if (!(key2 === "files" || key2 === "rules")) {
                              validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1, schemaPath: "#/properties/overrides/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, message: "must NOT have additional properties", schema: false, parentSchema: schema11.properties.overrides.items, data: data5 }];
                              return false;
                              break;
                            }
                          }
                          if (_errs16 === errors) {
                            if (data5.files !== void 0) {
                              let data6 = data5.files;
                              const _errs17 = errors;
                              const _errs18 = errors;
                              if (errors === _errs18) {
                                if (Array.isArray(data6)) {
                                  var valid8 = true;
                                  const len2 = data6.length;
                                  for (let i2 = 0; i2 < len2; i2++) {
                                    let data7 = data6[i2];
                                    const _errs20 = errors;
                                    if (typeof data7 !== "string") {
                                      validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1 + "/files/" + i2, schemaPath: "#/definitions/strings/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema12.items.type, parentSchema: schema12.items, data: data7 }];
                                      return false;
                                    }
                                    var valid8 = _errs20 === errors;
                                    if (!valid8) {
                                      break;
                                    }
                                  }
                                } else {
                                  validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1 + "/files", schemaPath: "#/definitions/strings/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema12.type, parentSchema: schema12, data: data6 }];
                                  return false;
                                }
                              }
                              var valid6 = _errs17 === errors;
                            } else {
                              var valid6 = true;
                            }
                            if (valid6) {
                              if (data5.rules !== void 0) {
                                let data8 = data5.rules;
                                const _errs22 = errors;
                                const _errs23 = errors;
                                if (errors === _errs23) {
                                  if (data8 && typeof data8 == "object" && !Array.isArray(data8)) {
                                    for (const key3 in data8) {
                                      let data9 = data8[key3];
                                      const _errs26 = errors;
                                      if (!(data9 === "off" || data9 === "note" || data9 === "warning" || data9 === "error")) {
                                        validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1 + "/rules/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/rules/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema13.additionalProperties.enum }, message: "must be equal to one of the allowed values", schema: schema13.additionalProperties.enum, parentSchema: schema13.additionalProperties, data: data9 }];
                                        return false;
                                      }
                                      var valid10 = _errs26 === errors;
                                      if (!valid10) {
                                        break;
                                      }
                                    }
                                  } else {
                                    validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1 + "/rules", schemaPath: "#/definitions/rules/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema13.type, parentSchema: schema13, data: data8 }];
                                    return false;
                                  }
                                }
                                var valid6 = _errs22 === errors;
                              } else {
                                var valid6 = true;
                              }
                            }
                          }
                        }
                      } else {
                        validate10.errors = [{ instancePath: instancePath + "/overrides/" + i1, schemaPath: "#/properties/overrides/items/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema11.properties.overrides.items.type, parentSchema: schema11.properties.overrides.items, data: data5 }];
                        return false;
                      }
                    }
                    var valid5 = _errs14 === errors;
                    if (!valid5) {
                      break;
                    }
                  }
                } else {
                  validate10.errors = [{ instancePath: instancePath + "/overrides", schemaPath: "#/properties/overrides/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema11.properties.overrides.type, parentSchema: schema11.properties.overrides, data: data4 }];
                  return false;
                }
              }
              var valid0 = _errs12 === errors;
            } else {
              var valid0 = true;
            }
            if (valid0) {
              if (data.bake !== void 0) {
                let data10 = data.bake;
                const _errs27 = errors;
                if (errors === _errs27) {
                  if (data10 && typeof data10 == "object" && !Array.isArray(data10)) {
                    const _errs29 = errors;
                    for (const key4 in data10) {
                      if (!(key4 === "mainConfig" || key4 === "adapt" || key4 === "roots" || key4 === "os" || key4 === "variables")) {
                        validate10.errors = [{ instancePath: instancePath + "/bake", schemaPath: "#/properties/bake/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key4 }, message: "must NOT have additional properties", schema: false, parentSchema: schema11.properties.bake, data: data10 }];
                        return false;
                        break;
                      }
                    }
                    if (_errs29 === errors) {
                      if (data10.mainConfig !== void 0) {
                        let data11 = data10.mainConfig;
                        const _errs30 = errors;
                        if (typeof data11 !== "string") {
                          validate10.errors = [{ instancePath: instancePath + "/bake/mainConfig", schemaPath: "#/properties/bake/properties/mainConfig/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema11.properties.bake.properties.mainConfig.type, parentSchema: schema11.properties.bake.properties.mainConfig, data: data11 }];
                          return false;
                        }
                        var valid11 = _errs30 === errors;
                      } else {
                        var valid11 = true;
                      }
                      if (valid11) {
                        if (data10.adapt !== void 0) {
                          let data12 = data10.adapt;
                          const _errs32 = errors;
                          const _errs33 = errors;
                          if (errors === _errs33) {
                            if (Array.isArray(data12)) {
                              var valid13 = true;
                              const len3 = data12.length;
                              for (let i3 = 0; i3 < len3; i3++) {
                                let data13 = data12[i3];
                                const _errs35 = errors;
                                if (typeof data13 !== "string") {
                                  validate10.errors = [{ instancePath: instancePath + "/bake/adapt/" + i3, schemaPath: "#/definitions/strings/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema12.items.type, parentSchema: schema12.items, data: data13 }];
                                  return false;
                                }
                                var valid13 = _errs35 === errors;
                                if (!valid13) {
                                  break;
                                }
                              }
                            } else {
                              validate10.errors = [{ instancePath: instancePath + "/bake/adapt", schemaPath: "#/definitions/strings/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema12.type, parentSchema: schema12, data: data12 }];
                              return false;
                            }
                          }
                          var valid11 = _errs32 === errors;
                        } else {
                          var valid11 = true;
                        }
                        if (valid11) {
                          if (data10.roots !== void 0) {
                            let data14 = data10.roots;
                            const _errs37 = errors;
                            const _errs38 = errors;
                            if (errors === _errs38) {
                              if (Array.isArray(data14)) {
                                var valid15 = true;
                                const len4 = data14.length;
                                for (let i4 = 0; i4 < len4; i4++) {
                                  let data15 = data14[i4];
                                  const _errs40 = errors;
                                  if (typeof data15 !== "string") {
                                    validate10.errors = [{ instancePath: instancePath + "/bake/roots/" + i4, schemaPath: "#/definitions/strings/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema12.items.type, parentSchema: schema12.items, data: data15 }];
                                    return false;
                                  }
                                  var valid15 = _errs40 === errors;
                                  if (!valid15) {
                                    break;
                                  }
                                }
                              } else {
                                validate10.errors = [{ instancePath: instancePath + "/bake/roots", schemaPath: "#/definitions/strings/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema12.type, parentSchema: schema12, data: data14 }];
                                return false;
                              }
                            }
                            var valid11 = _errs37 === errors;
                          } else {
                            var valid11 = true;
                          }
                          if (valid11) {
                            if (data10.os !== void 0) {
                              let data16 = data10.os;
                              const _errs42 = errors;
                              if (!(data16 === "Linux" || data16 === "Mac" || data16 === "Unix" || data16 === "Windows")) {
                                validate10.errors = [{ instancePath: instancePath + "/bake/os", schemaPath: "#/properties/bake/properties/os/enum", keyword: "enum", params: { allowedValues: schema11.properties.bake.properties.os.enum }, message: "must be equal to one of the allowed values", schema: schema11.properties.bake.properties.os.enum, parentSchema: schema11.properties.bake.properties.os, data: data16 }];
                                return false;
                              }
                              var valid11 = _errs42 === errors;
                            } else {
                              var valid11 = true;
                            }
                            if (valid11) {
                              if (data10.variables !== void 0) {
                                let data17 = data10.variables;
                                const _errs43 = errors;
                                const _errs44 = errors;
                                if (errors === _errs44) {
                                  if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
                                    for (const key5 in data17) {
                                      let data18 = data17[key5];
                                      const _errs47 = errors;
                                      if (typeof data18 !== "string") {
                                        validate10.errors = [{ instancePath: instancePath + "/bake/variables/" + key5.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/variables/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema18.additionalProperties.type, parentSchema: schema18.additionalProperties, data: data18 }];
                                        return false;
                                      }
                                      var valid17 = _errs47 === errors;
                                      if (!valid17) {
                                        break;
                                      }
                                    }
                                  } else {
                                    validate10.errors = [{ instancePath: instancePath + "/bake/variables", schemaPath: "#/definitions/variables/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema18.type, parentSchema: schema18, data: data17 }];
                                    return false;
                                  }
                                }
                                var valid11 = _errs43 === errors;
                              } else {
                                var valid11 = true;
                              }
                            }
                          }
                        }
                      }
                    }
                  } else {
                    validate10.errors = [{ instancePath: instancePath + "/bake", schemaPath: "#/properties/bake/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema11.properties.bake.type, parentSchema: schema11.properties.bake, data: data10 }];
                    return false;
                  }
                }
                var valid0 = _errs27 === errors;
              } else {
                var valid0 = true;
              }
              if (valid0) {
                if (data.bakefile !== void 0) {
                  let data19 = data.bakefile;
                  const _errs49 = errors;
                  if (errors === _errs49) {
                    if (data19 && typeof data19 == "object" && !Array.isArray(data19)) {
                      const _errs51 = errors;
                      for (const key6 in data19) {
                        if (!(key6 === "toolset" || key6 === "config")) {
                          validate10.errors = [{ instancePath: instancePath + "/bakefile", schemaPath: "#/properties/bakefile/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key6 }, message: "must NOT have additional properties", schema: false, parentSchema: schema11.properties.bakefile, data: data19 }];
                          return false;
                          break;
                        }
                      }
                      if (_errs51 === errors) {
                        if (data19.toolset !== void 0) {
                          let data20 = data19.toolset;
                          const _errs52 = errors;
                          if (!(data20 === "gnu" || data20 === "gnu-osx" || data20 === "gnu-suncc" || data20 === "msvs" || data20 === "vs2003" || data20 === "vs2005" || data20 === "vs2008" || data20 === "vs2010" || data20 === "vs2012" || data20 === "vs2013" || data20 === "vs2015" || data20 === "vs2017" || data20 === "vs2019" || data20 === "vs2022")) {
                            validate10.errors = [{ instancePath: instancePath + "/bakefile/toolset", schemaPath: "#/properties/bakefile/properties/toolset/enum", keyword: "enum", params: { allowedValues: schema11.properties.bakefile.properties.toolset.enum }, message: "must be equal to one of the allowed values", schema: schema11.properties.bakefile.properties.toolset.enum, parentSchema: schema11.properties.bakefile.properties.toolset, data: data20 }];
                            return false;
                          }
                          var valid18 = _errs52 === errors;
                        } else {
                          var valid18 = true;
                        }
                        if (valid18) {
                          if (data19.config !== void 0) {
                            let data21 = data19.config;
                            const _errs53 = errors;
                            if (typeof data21 !== "string") {
                              validate10.errors = [{ instancePath: instancePath + "/bakefile/config", schemaPath: "#/properties/bakefile/properties/config/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema11.properties.bakefile.properties.config.type, parentSchema: schema11.properties.bakefile.properties.config, data: data21 }];
                              return false;
                            }
                            var valid18 = _errs53 === errors;
                          } else {
                            var valid18 = true;
                          }
                        }
                      }
                    } else {
                      validate10.errors = [{ instancePath: instancePath + "/bakefile", schemaPath: "#/properties/bakefile/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema11.properties.bakefile.type, parentSchema: schema11.properties.bakefile, data: data19 }];
                      return false;
                    }
                  }
                  var valid0 = _errs49 === errors;
                } else {
                  var valid0 = true;
                }
                if (valid0) {
                  if (data.gpr !== void 0) {
                    let data22 = data.gpr;
                    const _errs55 = errors;
                    if (errors === _errs55) {
                      if (data22 && typeof data22 == "object" && !Array.isArray(data22)) {
                        const _errs57 = errors;
                        for (const key7 in data22) {
                          if (!(key7 === "externals" || key7 === "projectPath" || key7 === "engine" || key7 === "os")) {
                            validate10.errors = [{ instancePath: instancePath + "/gpr", schemaPath: "#/properties/gpr/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key7 }, message: "must NOT have additional properties", schema: false, parentSchema: schema11.properties.gpr, data: data22 }];
                            return false;
                            break;
                          }
                        }
                        if (_errs57 === errors) {
                          if (data22.externals !== void 0) {
                            let data23 = data22.externals;
                            const _errs58 = errors;
                            const _errs59 = errors;
                            if (errors === _errs59) {
                              if (data23 && typeof data23 == "object" && !Array.isArray(data23)) {
                                for (const key8 in data23) {
                                  let data24 = data23[key8];
                                  const _errs62 = errors;
                                  if (typeof data24 !== "string") {
                                    validate10.errors = [{ instancePath: instancePath + "/gpr/externals/" + key8.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/definitions/variables/additionalProperties/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema18.additionalProperties.type, parentSchema: schema18.additionalProperties, data: data24 }];
                                    return false;
                                  }
                                  var valid21 = _errs62 === errors;
                                  if (!valid21) {
                                    break;
                                  }
                                }
                              } else {
                                validate10.errors = [{ instancePath: instancePath + "/gpr/externals", schemaPath: "#/definitions/variables/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema18.type, parentSchema: schema18, data: data23 }];
                                return false;
                              }
                            }
                            var valid19 = _errs58 === errors;
                          } else {
                            var valid19 = true;
                          }
                          if (valid19) {
                            if (data22.projectPath !== void 0) {
                              let data25 = data22.projectPath;
                              const _errs64 = errors;
                              const _errs65 = errors;
                              if (errors === _errs65) {
                                if (Array.isArray(data25)) {
                                  var valid23 = true;
                                  const len5 = data25.length;
                                  for (let i5 = 0; i5 < len5; i5++) {
                                    let data26 = data25[i5];
                                    const _errs67 = errors;
                                    if (typeof data26 !== "string") {
                                      validate10.errors = [{ instancePath: instancePath + "/gpr/projectPath/" + i5, schemaPath: "#/definitions/strings/items/type", keyword: "type", params: { type: "string" }, message: "must be string", schema: schema12.items.type, parentSchema: schema12.items, data: data26 }];
                                      return false;
                                    }
                                    var valid23 = _errs67 === errors;
                                    if (!valid23) {
                                      break;
                                    }
                                  }
                                } else {
                                  validate10.errors = [{ instancePath: instancePath + "/gpr/projectPath", schemaPath: "#/definitions/strings/type", keyword: "type", params: { type: "array" }, message: "must be array", schema: schema12.type, parentSchema: schema12, data: data25 }];
                                  return false;
                                }
                              }
                              var valid19 = _errs64 === errors;
                            } else {
                              var valid19 = true;
                            }
                            if (valid19) {
                              if (data22.engine !== void 0) {
                                let data27 = data22.engine;
                                const _errs69 = errors;
                                if (!(data27 === "gprbuild" || data27 === "gpr2")) {
                                  validate10.errors = [{ instancePath: instancePath + "/gpr/engine", schemaPath: "#/properties/gpr/properties/engine/enum", keyword: "enum", params: { allowedValues: schema11.properties.gpr.properties.engine.enum }, message: "must be equal to one of the allowed values", schema: schema11.properties.gpr.properties.engine.enum, parentSchema: schema11.properties.gpr.properties.engine, data: data27 }];
                                  return false;
                                }
                                var valid19 = _errs69 === errors;
                              } else {
                                var valid19 = true;
                              }
                              if (valid19) {
                                if (data22.os !== void 0) {
                                  let data28 = data22.os;
                                  const _errs70 = errors;
                                  if (!(data28 === "linux" || data28 === "windows")) {
                                    validate10.errors = [{ instancePath: instancePath + "/gpr/os", schemaPath: "#/properties/gpr/properties/os/enum", keyword: "enum", params: { allowedValues: schema11.properties.gpr.properties.os.enum }, message: "must be equal to one of the allowed values", schema: schema11.properties.gpr.properties.os.enum, parentSchema: schema11.properties.gpr.properties.os, data: data28 }];
                                    return false;
                                  }
                                  var valid19 = _errs70 === errors;
                                } else {
                                  var valid19 = true;
                                }
                              }
                            }
                          }
                        }
                      } else {
                        validate10.errors = [{ instancePath: instancePath + "/gpr", schemaPath: "#/properties/gpr/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema11.properties.gpr.type, parentSchema: schema11.properties.gpr, data: data22 }];
                        return false;
                      }
                    }
                    var valid0 = _errs55 === errors;
                  } else {
                    var valid0 = true;
                  }
                  if (valid0) {
                    if (data.mulle !== void 0) {
                      let data29 = data.mulle;
                      const _errs71 = errors;
                      if (errors === _errs71) {
                        if (data29 && typeof data29 == "object" && !Array.isArray(data29)) {
                          const _errs73 = errors;
                          for (const key9 in data29) {
                            if (!(key9 === "os")) {
                              validate10.errors = [{ instancePath: instancePath + "/mulle", schemaPath: "#/properties/mulle/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key9 }, message: "must NOT have additional properties", schema: false, parentSchema: schema11.properties.mulle, data: data29 }];
                              return false;
                              break;
                            }
                          }
                          if (_errs73 === errors) {
                            if (data29.os !== void 0) {
                              let data30 = data29.os;
                              if (!(data30 === "darwin" || data30 === "freebsd" || data30 === "linux" || data30 === "mingw")) {
                                validate10.errors = [{ instancePath: instancePath + "/mulle/os", schemaPath: "#/properties/mulle/properties/os/enum", keyword: "enum", params: { allowedValues: schema11.properties.mulle.properties.os.enum }, message: "must be equal to one of the allowed values", schema: schema11.properties.mulle.properties.os.enum, parentSchema: schema11.properties.mulle.properties.os, data: data30 }];
                                return false;
                              }
                            }
                          }
                        } else {
                          validate10.errors = [{ instancePath: instancePath + "/mulle", schemaPath: "#/properties/mulle/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema11.properties.mulle.type, parentSchema: schema11.properties.mulle, data: data29 }];
                          return false;
                        }
                      }
                      var valid0 = _errs71 === errors;
                    } else {
                      var valid0 = true;
                    }
                  }
                }
              }
            }
          }
        }
      }
    } else {
      validate10.errors = [{ instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, message: "must be object", schema: schema11.type, parentSchema: schema11, data }];
      return false;
    }
  }
  validate10.errors = vErrors;
  return errors === 0;
}

// src/engine/config/check.ts
var TYPE_NAMES = /* @__PURE__ */ new Map([
  ["array", "a list"],
  ["object", "a mapping of keys to values"],
  ["string", "a string"]
]);
function findConfigProblem(config) {
  const error = generated_config_validator_default(config) ? void 0 : generated_config_validator_default.errors?.[0];
  return error ? describe(error) : findUnknownRule(config) ?? findNegation(config);
}
function noSuchRule(id) {
  const otherPrefix = generated_rule_ids_default.filter(
    (known) => known.endsWith(`/${id}`) || id.endsWith(`/${known}`)
  );
  const hint = didYouMean(otherPrefix.length ? otherPrefix : nearest(id, generated_rule_ids_default));
  return `there is no rule ${quote(id)}${hint || '; "buildlint rules" lists them'}`;
}
function describe({
  keyword,
  instancePath,
  params,
  parentSchema,
  data
}) {
  const path = instancePath.split("/").slice(1).map(unescapePointer);
  const place = path.length ? path.join(".") : "the configuration";
  switch (keyword) {
    case "additionalProperties": {
      const key = String(params.additionalProperty);
      const valid = Object.keys(parentSchema?.properties);
      const message = `${place} has no key ${quote(key)}${suggest(key, valid)}`;
      return { path: [...path, key], isKey: true, message };
    }
    case "enum": {
      const value = typeof data === "string" ? data : JSON.stringify(data);
      const suggestion = suggest(value, params.allowedValues);
      return { path, message: `${quote(value)} is not valid for ${place}${suggestion}` };
    }
    case "required":
      return { path, message: `${place} lacks the key ${quote(String(params.missingProperty))}` };
    default:
      return { path, message: `${place} must be ${TYPE_NAMES.get(String(params.type)) ?? ""}` };
  }
}
function findUnknownRule({ rules, overrides = [] }) {
  const tables = [
    { path: ["rules"], rules },
    ...overrides.map(({ rules: rules2 }, index) => ({ path: ["overrides", `${index}`, "rules"], rules: rules2 }))
  ];
  for (let $items = tables, $index = 0; $index < $items.length; $index++) {
    const table = $items[$index];
    {
      const id = Object.keys(table.rules ?? {}).find((key) => !generated_rule_ids_default.includes(key));
      if (id !== void 0)
        return { path: [...table.path, id], isKey: true, message: noSuchRule(id) };
    }
  }
  return void 0;
}
function findNegation({ exclude = [] }) {
  const index = exclude.findIndex((glob) => glob.startsWith("!"));
  const message = `${quote(exclude[index] ?? "")} would match nothing, since globs have no negation`;
  return index < 0 ? void 0 : { path: ["exclude", `${index}`], message };
}
function suggest(written, valid) {
  const longer = written.length > 2 ? valid.filter((name) => name.startsWith(written)) : [];
  const near = nearest(written, valid);
  return didYouMean(near.length ? near : longer) || `; use ${listOf(valid.map(quote), "or")}`;
}
function unescapePointer(token) {
  return token.replaceAll("~1", "/").replaceAll("~0", "~");
}

module.exports = {
  findConfigProblem,
  noSuchRule
};
