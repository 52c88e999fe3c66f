'use strict';
const {
  findComments
} = require("./syntax-parse.cjs");
const {
  cycles,
  showCycle
} = require("./rules-queries.cjs");
const {
  allExpressions,
  allStatements,
  childExpressions,
  referencesIn,
  withSubexpressions
} = require("./syntax-walk.cjs");
const {
  indentationAt,
  nest,
  onlyRepair
} = require("./syntax-braces.cjs");
const {
  wordReason
} = require("./rules-wording.cjs");
const {
  isSound,
  mismatchIn
} = require("./syntax-mismatch.cjs");
const {
  consequence,
  respell
} = require("./rules-phrases.cjs");
const {
  cyclesIn
} = require("./base-cycles.cjs");
const {
  Malformed
} = require("./syntax-matcher.cjs");
const {
  LIMITS,
  WorkBudget,
  enforce
} = require("./base-limits.cjs");
const {
  areSame,
  cached,
  closure,
  concatMap,
  getOrAdd,
  groupBy,
  lazy,
  mapPresent,
  weaklyCached
} = require("./base-collections.cjs");
const {
  childPath,
  contains,
  folderOf,
  joinPath,
  lineOf,
  nameOf,
  placeKey,
  relativePath,
  stemOf,
  textOf
} = require("./base-source.cjs");
const {
  describeMismatch
} = require("./syntax-syntax-fault.cjs");
const {
  didYouMean,
  listOf,
  nearest,
  plural,
  quote,
  words
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/formats/bakefile/syntax/bakefile.ohm
var recovery;
var bakefile_default = { plan: JSON.parse('{"start":"File","rules":{"File":{"name":"File","body":["star",["spaced",["rule","Statement"]]]},"Statement":{"name":"Statement","body":["choice",[["spaced",["rule","Assignment"]],["spaced",["rule","FileList"]],["spaced",["rule","If"]],["spaced",["rule","Target"]],["spaced",["rule","Template"]],["spaced",["rule","Include"]],["spaced",["rule","Configuration"]],["spaced",["rule","Setting"]],["spaced",["rule","Srcdir"]],["spaced",["rule","Requires"]],["spaced",["rule","emptyStatement"]]]],"isRecursive":true},"Assignment":{"name":"Assignment","body":["sequence",[["optional",["spaced",["rule","modulePrefix"]]],["spaced",["rule","name"]],["star",["sequence",[["spaced",["text","::"]],["spaced",["rule","name"]]]]],["spaced",["rule","operator"]],["spaced",["rule","Expression"]],["spaced",["units",[[59,59]]]]]]},"modulePrefix":{"name":"modulePrefix","body":["text","::"]},"name":{"name":"name","description":"a name","body":["sequence",[["not",["choice",[["rule","reserved"],["text","//"],["text","/*"]]]],["plus",["rule","wordCharacter"]]]]},"reserved":{"name":"reserved","body":["sequence",[["choice",[["text","configuration"],["text","false"],["text","headers"],["text","if"],["text","import"],["text","plugin"],["text","requires"],["text","setting"],["text","sources"],["text","srcdir"],["text","submodule"],["text","template"],["text","true"]]],["not",["rule","wordCharacter"]]]]},"wordCharacter":{"name":"wordCharacter","body":["choice",[["units",[[97,122],[65,90],[48,57],[95,95],[46,46],[47,47],[45,45]]],["rule","foreignLetter"]]]},"foreignLetter":{"name":"foreignLetter","body":["units",[[192,8191],[12352,55295]]]},"operator":{"name":"operator","body":["choice",[["units",[[61,61]]],["text","+="]]]},"Expression":{"name":"Expression","body":["sequence",[["spaced",["rule","Disjunction"]],["star",["sequence",[["spaced",["rule","and"]],["spaced",["rule","Disjunction"]]]]]]],"isRecursive":true},"Disjunction":{"name":"Disjunction","body":["sequence",[["spaced",["rule","Comparison"]],["star",["sequence",[["spaced",["rule","or"]],["spaced",["rule","Comparison"]]]]]]],"isRecursive":true},"Comparison":{"name":"Comparison","body":["sequence",[["spaced",["rule","Operand"]],["optional",["sequence",[["spaced",["rule","comparator"]],["spaced",["rule","Operand"]]]]]]],"isRecursive":true},"Operand":{"name":"Operand","body":["choice",[["spaced",["rule","Value"]],["spaced",["rule","Operand_negation"]],["spaced",["rule","Operand_group"]]]],"isRecursive":true},"Value":{"name":"Value","body":["plus",["spaced",["rule","item"]]]},"item":{"name":"item","description":"a value","body":["plus",["choice",[["rule","name"],["rule","reference"],["rule","doubleQuoted"],["rule","singleQuoted"],["rule","anchor"],["rule","boolean"]]]]},"reference":{"name":"reference","body":["choice",[["rule","reference_long"],["rule","reference_short"]]]},"reference_long":{"name":"reference_long","description":null,"body":["sequence",[["units",[[36,36]]],["rule","spaces"],["units",[[40,40]]],["rule","spaces"],["rule","name"],["rule","spaces"],["units",[[41,41]]]]]},"spaces":{"name":"spaces","body":["star",["choice",[["units",[[32,32],[9,9],[10,10],[13,13]]],["rule","comment"]]]]},"comment":{"name":"comment","description":"a comment","body":["choice",[["rule","comment_line"],["rule","comment_block"]]]},"comment_line":{"name":"comment_line","description":null,"body":["sequence",[["text","//"],["star",["sequence",[["not",["units",[[10,10],[13,13]]]],["range",0,1114111]]]]]]},"comment_block":{"name":"comment_block","description":null,"body":["sequence",[["text","/*"],["star",["sequence",[["not",["text","*/"]],["range",0,1114111]]]],["text","*/"]]]},"reference_short":{"name":"reference_short","description":null,"body":["sequence",[["units",[[36,36]]],["rule","spaces"],["rule","name"]]]},"doubleQuoted":{"name":"doubleQuoted","body":["sequence",[["units",[[34,34]]],["star",["choice",[["rule","stringText"],["rule","stringReference"]]]],["units",[[34,34]]]]]},"stringText":{"name":"stringText","body":["plus",["choice",[["rule","escape"],["sequence",[["not",["units",[[34,34],[92,92],[36,36]]]],["range",0,1114111]]]]]]},"escape":{"name":"escape","body":["sequence",[["units",[[92,92]]],["range",0,1114111]]]},"stringReference":{"name":"stringReference","body":["sequence",[["text","$("],["rule","stringName"],["units",[[41,41]]]]]},"stringName":{"name":"stringName","body":["plus",["choice",[["rule","wordCharacter"],["units",[[64,64]]]]]]},"singleQuoted":{"name":"singleQuoted","body":["sequence",[["units",[[39,39]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[39,39],[92,92]]]],["range",0,1114111]]]]]],["units",[[39,39]]]]]},"anchor":{"name":"anchor","body":["sequence",[["units",[[64,64]]],["plus",["units",[[97,122],[95,95]]]]]]},"boolean":{"name":"boolean","body":["choice",[["rule","keyword<\\"true\\">"],["rule","keyword<\\"false\\">"]]]},"keyword<\\"true\\">":{"name":"keyword","body":["sequence",[["text","true"],["not",["rule","wordCharacter"]]]]},"keyword<\\"false\\">":{"name":"keyword","body":["sequence",[["text","false"],["not",["rule","wordCharacter"]]]]},"Operand_negation":{"name":"Operand_negation","description":null,"body":["sequence",[["spaced",["rule","not"]],["spaced",["rule","Operand"]]]],"isRecursive":true},"not":{"name":"not","body":["units",[[33,33]]]},"Operand_group":{"name":"Operand_group","description":null,"body":["sequence",[["spaced",["units",[[40,40]]]],["spaced",["rule","Expression"]],["spaced",["units",[[41,41]]]]]],"isRecursive":true},"comparator":{"name":"comparator","body":["choice",[["text","=="],["text","!="]]]},"or":{"name":"or","body":["text","||"]},"and":{"name":"and","body":["text","&&"]},"FileList":{"name":"FileList","body":["sequence",[["spaced",["rule","listKeyword"]],["spaced",["units",[[123,123]]]],["spaced",["rule","Value"]],["spaced",["units",[[125,125]]]]]]},"listKeyword":{"name":"listKeyword","body":["sequence",[["choice",[["text","sources"],["text","headers"]]],["not",["rule","wordCharacter"]]]]},"If":{"name":"If","body":["sequence",[["spaced",["rule","keyword<\\"if\\">"]],["spaced",["units",[[40,40]]]],["spaced",["rule","Expression"]],["spaced",["units",[[41,41]]]],["choice",[["spaced",["rule","Block"]],["spaced",["rule","Statement"]]]]]],"isRecursive":true},"keyword<\\"if\\">":{"name":"keyword","body":["sequence",[["text","if"],["not",["rule","wordCharacter"]]]]},"Block":{"name":"Block","body":["sequence",[["spaced",["units",[[123,123]]]],["star",["spaced",["rule","Statement"]]],["spaced",["units",[[125,125]]]]]],"isRecursive":true},"Target":{"name":"Target","body":["sequence",[["spaced",["rule","name"]],["spaced",["rule","name"]],["optional",["spaced",["rule","Bases"]]],["spaced",["rule","Block"]]]],"isRecursive":true},"Bases":{"name":"Bases","body":["sequence",[["spaced",["units",[[58,58]]]],["spaced",["rule","name"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","name"]]]]]]]},"Template":{"name":"Template","body":["sequence",[["spaced",["rule","keyword<\\"template\\">"]],["spaced",["rule","name"]],["optional",["spaced",["rule","Bases"]]],["spaced",["rule","Block"]]]],"isRecursive":true},"keyword<\\"template\\">":{"name":"keyword","body":["sequence",[["text","template"],["not",["rule","wordCharacter"]]]]},"Include":{"name":"Include","body":["sequence",[["spaced",["rule","includeKeyword"]],["spaced",["rule","literal"]],["spaced",["units",[[59,59]]]]]]},"includeKeyword":{"name":"includeKeyword","body":["sequence",[["choice",[["text","import"],["text","submodule"],["text","plugin"]]],["not",["rule","wordCharacter"]]]]},"literal":{"name":"literal","description":"a word or a string","body":["choice",[["rule","name"],["rule","doubleQuoted"],["rule","singleQuoted"]]]},"Configuration":{"name":"Configuration","body":["sequence",[["spaced",["rule","keyword<\\"configuration\\">"]],["spaced",["rule","literal"]],["optional",["sequence",[["spaced",["units",[[58,58]]]],["spaced",["rule","literal"]]]]],["choice",[["spaced",["rule","Block"]],["spaced",["units",[[59,59]]]]]]]],"isRecursive":true},"keyword<\\"configuration\\">":{"name":"keyword","body":["sequence",[["text","configuration"],["not",["rule","wordCharacter"]]]]},"Setting":{"name":"Setting","body":["sequence",[["spaced",["rule","keyword<\\"setting\\">"]],["spaced",["rule","name"]],["choice",[["spaced",["rule","Block"]],["spaced",["units",[[59,59]]]]]]]],"isRecursive":true},"keyword<\\"setting\\">":{"name":"keyword","body":["sequence",[["text","setting"],["not",["rule","wordCharacter"]]]]},"Srcdir":{"name":"Srcdir","body":["sequence",[["spaced",["rule","keyword<\\"srcdir\\">"]],["spaced",["rule","literal"]],["spaced",["units",[[59,59]]]]]]},"keyword<\\"srcdir\\">":{"name":"keyword","body":["sequence",[["text","srcdir"],["not",["rule","wordCharacter"]]]]},"Requires":{"name":"Requires","body":["sequence",[["spaced",["rule","keyword<\\"requires\\">"]],["spaced",["rule","name"]],["spaced",["units",[[59,59]]]]]]},"keyword<\\"requires\\">":{"name":"keyword","body":["sequence",[["text","requires"],["not",["rule","wordCharacter"]]]]},"emptyStatement":{"name":"emptyStatement","body":["units",[[59,59]]]},"commentScan":{"name":"commentScan","body":["star",["choice",[["rule","comment"],["rule","unclosedComment"],["rule","name"],["rule","anyString"],["range",0,1114111]]]]},"unclosedComment":{"name":"unclosedComment","body":["sequence",[["text","/*"],["star",["range",0,1114111]]]]},"anyString":{"name":"anyString","body":["choice",[["sequence",[["units",[[34,34]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[34,34]]]],["range",0,1114111]]]]]],["optional",["units",[[34,34]]]]]],["sequence",[["units",[[39,39]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[39,39]]]],["range",0,1114111]]]]]],["optional",["units",[[39,39]]]]]]]]}}}'), get recovery() {
  return recovery ??= { plan: JSON.parse(`{"start":"File","rules":{"File":{"name":"File","body":["spaced",["rule","Pieces"]]},"Pieces":{"name":"Pieces","body":["star",["choice",[["spaced",["rule","Statement"]],["spaced",["rule","closer"]],["spaced",["rule","BrokenComment"]],["spaced",["rule","BrokenList"]],["spaced",["rule","Broken"]],["spaced",["rule","BrokenBlock"]]]]]},"Statement":{"name":"Statement","body":["choice",[["spaced",["rule","Assignment"]],["spaced",["rule","FileList"]],["spaced",["rule","If"]],["spaced",["rule","Target"]],["spaced",["rule","Template"]],["spaced",["rule","Include"]],["spaced",["rule","Configuration"]],["spaced",["rule","Setting"]],["spaced",["rule","Srcdir"]],["spaced",["rule","Requires"]],["spaced",["rule","emptyStatement"]]]]},"Assignment":{"name":"Assignment","body":["sequence",[["optional",["spaced",["rule","modulePrefix"]]],["spaced",["rule","name"]],["star",["sequence",[["spaced",["text","::"]],["spaced",["rule","name"]]]]],["spaced",["rule","operator"]],["spaced",["rule","Expression"]],["spaced",["units",[[59,59]]]]]]},"modulePrefix":{"name":"modulePrefix","body":["text","::"]},"name":{"name":"name","description":"a name","body":["sequence",[["not",["choice",[["rule","reserved"],["text","//"],["text","/*"]]]],["plus",["rule","wordCharacter"]]]]},"reserved":{"name":"reserved","body":["sequence",[["choice",[["text","configuration"],["text","false"],["text","headers"],["text","if"],["text","import"],["text","plugin"],["text","requires"],["text","setting"],["text","sources"],["text","srcdir"],["text","submodule"],["text","template"],["text","true"]]],["not",["rule","wordCharacter"]]]]},"wordCharacter":{"name":"wordCharacter","body":["choice",[["units",[[97,122],[65,90],[48,57],[95,95],[46,46],[47,47],[45,45]]],["rule","foreignLetter"]]]},"foreignLetter":{"name":"foreignLetter","body":["units",[[192,8191],[12352,55295]]]},"operator":{"name":"operator","body":["choice",[["units",[[61,61]]],["text","+="]]]},"Expression":{"name":"Expression","body":["sequence",[["spaced",["rule","Disjunction"]],["star",["sequence",[["spaced",["rule","and"]],["spaced",["rule","Disjunction"]]]]]]],"isRecursive":true},"Disjunction":{"name":"Disjunction","body":["sequence",[["spaced",["rule","Comparison"]],["star",["sequence",[["spaced",["rule","or"]],["spaced",["rule","Comparison"]]]]]]],"isRecursive":true},"Comparison":{"name":"Comparison","body":["sequence",[["spaced",["rule","Operand"]],["optional",["sequence",[["spaced",["rule","comparator"]],["spaced",["rule","Operand"]]]]]]],"isRecursive":true},"Operand":{"name":"Operand","body":["choice",[["spaced",["rule","Value"]],["spaced",["rule","Operand_negation"]],["spaced",["rule","Operand_group"]]]],"isRecursive":true},"Value":{"name":"Value","body":["sequence",[["spaced",["rule","item"]],["star",["sequence",[["not",["spaced",["rule","statementStart"]]],["spaced",["rule","item"]]]]]]]},"item":{"name":"item","description":"a value","body":["plus",["choice",[["rule","name"],["rule","reference"],["rule","doubleQuoted"],["rule","singleQuoted"],["rule","anchor"],["rule","boolean"]]]]},"reference":{"name":"reference","body":["choice",[["rule","reference_long"],["rule","reference_short"]]]},"reference_long":{"name":"reference_long","description":null,"body":["sequence",[["units",[[36,36]]],["rule","spaces"],["units",[[40,40]]],["rule","spaces"],["rule","name"],["rule","spaces"],["units",[[41,41]]]]]},"spaces":{"name":"spaces","body":["star",["choice",[["units",[[32,32],[9,9],[10,10],[13,13]]],["rule","comment"]]]]},"comment":{"name":"comment","description":"a comment","body":["choice",[["rule","comment_line"],["rule","comment_block"]]]},"comment_line":{"name":"comment_line","description":null,"body":["sequence",[["text","//"],["star",["sequence",[["not",["units",[[10,10],[13,13]]]],["range",0,1114111]]]]]]},"comment_block":{"name":"comment_block","description":null,"body":["sequence",[["text","/*"],["star",["sequence",[["not",["text","*/"]],["range",0,1114111]]]],["text","*/"]]]},"reference_short":{"name":"reference_short","description":null,"body":["sequence",[["units",[[36,36]]],["rule","spaces"],["rule","name"]]]},"doubleQuoted":{"name":"doubleQuoted","body":["sequence",[["not",["rule","openString"]],["units",[[34,34]]],["star",["choice",[["rule","stringText"],["rule","stringReference"]]]],["units",[[34,34]]]]]},"openString":{"name":"openString","body":["sequence",[["choice",[["sequence",[["not",["rule","closedString<\\"\\\\\\"\\">"]],["units",[[34,34]]]]],["sequence",[["not",["rule","closedString<\\"'\\">"]],["units",[[39,39]]]]]]],["star",["sequence",[["star",["rule","trailer"]],["not",["choice",[["rule","newline"],["text","// "]]]],["range",0,1114111]]]]]]},"closedString<\\"\\\\\\"\\">":{"name":"closedString","body":["choice",[["rule","oneLineString<\\"\\\\\\"\\">"],["rule","longString<\\"\\\\\\"\\">"]]]},"oneLineString<\\"\\\\\\"\\">":{"name":"oneLineString","body":["sequence",[["units",[[34,34]]],["star",["choice",[["rule","escape"],["sequence",[["not",["choice",[["units",[[34,34]]],["rule","newline"]]]],["range",0,1114111]]]]]],["units",[[34,34]]]]]},"escape":{"name":"escape","body":["sequence",[["units",[[92,92]]],["range",0,1114111]]]},"newline":{"name":"newline","body":["units",[[10,10],[13,13]]]},"longString<\\"\\\\\\"\\">":{"name":"longString","body":["sequence",[["units",[[34,34]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[34,34]]]],["range",0,1114111]]]]]],["units",[[34,34]]],["lookahead",["choice",[["rule","trailer"],["rule","newline"]]]],["not",["rule","unpairedQuote<\\"\\\\\\"\\">"]]]]},"trailer":{"name":"trailer","body":["choice",[["rule","blank"],["units",[[59,59],[41,41],[123,123],[125,125]]]]]},"blank":{"name":"blank","body":["units",[[32,32],[9,9]]]},"unpairedQuote<\\"\\\\\\"\\">":{"name":"unpairedQuote","body":["sequence",[["star",["choice",[["rule","oneLineString<\\"\\\\\\"\\">"],["sequence",[["not",["choice",[["units",[[34,34]]],["rule","newline"],["text","//"]]]],["range",0,1114111]]]]]],["units",[[34,34]]]]]},"closedString<\\"'\\">":{"name":"closedString","body":["choice",[["rule","oneLineString<\\"'\\">"],["rule","longString<\\"'\\">"]]]},"oneLineString<\\"'\\">":{"name":"oneLineString","body":["sequence",[["units",[[39,39]]],["star",["choice",[["rule","escape"],["sequence",[["not",["choice",[["units",[[39,39]]],["rule","newline"]]]],["range",0,1114111]]]]]],["units",[[39,39]]]]]},"longString<\\"'\\">":{"name":"longString","body":["sequence",[["units",[[39,39]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[39,39]]]],["range",0,1114111]]]]]],["units",[[39,39]]],["lookahead",["choice",[["rule","trailer"],["rule","newline"]]]],["not",["rule","unpairedQuote<\\"'\\">"]]]]},"unpairedQuote<\\"'\\">":{"name":"unpairedQuote","body":["sequence",[["star",["choice",[["rule","oneLineString<\\"'\\">"],["sequence",[["not",["choice",[["units",[[39,39]]],["rule","newline"],["text","//"]]]],["range",0,1114111]]]]]],["units",[[39,39]]]]]},"stringText":{"name":"stringText","body":["plus",["choice",[["rule","escape"],["sequence",[["not",["units",[[34,34],[92,92],[36,36]]]],["range",0,1114111]]]]]]},"stringReference":{"name":"stringReference","body":["sequence",[["text","$("],["rule","stringName"],["units",[[41,41]]]]]},"stringName":{"name":"stringName","body":["plus",["choice",[["rule","wordCharacter"],["units",[[64,64]]]]]]},"singleQuoted":{"name":"singleQuoted","body":["sequence",[["not",["rule","openString"]],["units",[[39,39]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[39,39],[92,92]]]],["range",0,1114111]]]]]],["units",[[39,39]]]]]},"anchor":{"name":"anchor","body":["sequence",[["units",[[64,64]]],["plus",["units",[[97,122],[95,95]]]]]]},"boolean":{"name":"boolean","body":["choice",[["rule","keyword<\\"true\\">"],["rule","keyword<\\"false\\">"]]]},"keyword<\\"true\\">":{"name":"keyword","body":["sequence",[["text","true"],["not",["rule","wordCharacter"]]]]},"keyword<\\"false\\">":{"name":"keyword","body":["sequence",[["text","false"],["not",["rule","wordCharacter"]]]]},"statementStart":{"name":"statementStart","body":["choice",[["rule","blockStart"],["rule","assignmentStart"],["rule","targetStart"],["rule","directiveStart"]]]},"blockStart":{"name":"blockStart","body":["choice",[["sequence",[["rule","listKeyword"],["rule","spaces"],["units",[[123,123]]]]],["sequence",[["rule","keyword<\\"if\\">"],["rule","spaces"],["units",[[40,40]]]]]]]},"listKeyword":{"name":"listKeyword","body":["sequence",[["choice",[["text","sources"],["text","headers"]]],["not",["rule","wordCharacter"]]]]},"keyword<\\"if\\">":{"name":"keyword","body":["sequence",[["text","if"],["not",["rule","wordCharacter"]]]]},"assignmentStart":{"name":"assignmentStart","body":["sequence",[["optional",["text","::"]],["rule","name"],["star",["sequence",[["text","::"],["rule","name"]]]],["not",["sequence",[["units",[[61,61]]],["not",["rule","blank"]]]]],["star",["rule","blank"]],["rule","operator"],["not",["units",[[61,61]]]]]]},"targetStart":{"name":"targetStart","body":["sequence",[["plus",["units",[[97,122],[45,45]]]],["plus",["rule","blank"]],["rule","name"],["rule","spaces"],["optional",["sequence",[["units",[[58,58]]],["star",["choice",[["rule","blank"],["rule","name"],["units",[[44,44]]]]]],["rule","spaces"]]]],["units",[[123,123]]]]]},"directiveStart":{"name":"directiveStart","body":["sequence",[["not",["choice",[["rule","boolean"],["rule","listKeyword"],["rule","keyword<\\"if\\">"]]]],["rule","reserved"],["plus",["rule","blank"]],["rule","literal"]]]},"literal":{"name":"literal","description":"a word or a string","body":["choice",[["rule","name"],["rule","doubleQuoted"],["rule","singleQuoted"]]]},"Operand_negation":{"name":"Operand_negation","description":null,"body":["sequence",[["spaced",["rule","not"]],["spaced",["rule","Operand"]]]],"isRecursive":true},"not":{"name":"not","body":["units",[[33,33]]]},"Operand_group":{"name":"Operand_group","description":null,"body":["sequence",[["spaced",["units",[[40,40]]]],["spaced",["rule","Expression"]],["spaced",["units",[[41,41]]]]]],"isRecursive":true},"comparator":{"name":"comparator","body":["choice",[["text","=="],["text","!="]]]},"or":{"name":"or","body":["text","||"]},"and":{"name":"and","body":["text","&&"]},"FileList":{"name":"FileList","body":["sequence",[["spaced",["rule","listKeyword"]],["spaced",["rule","Block"]],["spaced",["rule","Value"]],["lookahead",["choice",[["spaced",["units",[[125,125]]]],["spaced",["end"]],["spaced",["rule","statementStart"]]]]]]]},"Block":{"name":"Block","body":["spaced",["units",[[123,123]]]]},"If":{"name":"If","body":["sequence",[["spaced",["rule","keyword<\\"if\\">"]],["spaced",["units",[[40,40]]]],["spaced",["rule","Expression"]],["spaced",["units",[[41,41]]]],["optional",["spaced",["rule","Block"]]]]]},"Target":{"name":"Target","body":["sequence",[["spaced",["rule","name"]],["spaced",["rule","name"]],["optional",["spaced",["rule","Bases"]]],["spaced",["rule","Block"]]]]},"Bases":{"name":"Bases","body":["sequence",[["spaced",["units",[[58,58]]]],["spaced",["rule","name"]],["star",["sequence",[["spaced",["units",[[44,44]]]],["spaced",["rule","name"]]]]]]]},"Template":{"name":"Template","body":["sequence",[["spaced",["rule","keyword<\\"template\\">"]],["spaced",["rule","name"]],["optional",["spaced",["rule","Bases"]]],["spaced",["rule","Block"]]]]},"keyword<\\"template\\">":{"name":"keyword","body":["sequence",[["text","template"],["not",["rule","wordCharacter"]]]]},"Include":{"name":"Include","body":["sequence",[["spaced",["rule","includeKeyword"]],["spaced",["rule","literal"]],["spaced",["units",[[59,59]]]]]]},"includeKeyword":{"name":"includeKeyword","body":["sequence",[["choice",[["text","import"],["text","submodule"],["text","plugin"]]],["not",["rule","wordCharacter"]]]]},"Configuration":{"name":"Configuration","body":["sequence",[["spaced",["rule","keyword<\\"configuration\\">"]],["spaced",["rule","literal"]],["optional",["sequence",[["spaced",["units",[[58,58]]]],["spaced",["rule","literal"]]]]],["choice",[["spaced",["rule","Block"]],["spaced",["units",[[59,59]]]]]]]]},"keyword<\\"configuration\\">":{"name":"keyword","body":["sequence",[["text","configuration"],["not",["rule","wordCharacter"]]]]},"Setting":{"name":"Setting","body":["sequence",[["spaced",["rule","keyword<\\"setting\\">"]],["spaced",["rule","name"]],["choice",[["spaced",["rule","Block"]],["spaced",["units",[[59,59]]]]]]]]},"keyword<\\"setting\\">":{"name":"keyword","body":["sequence",[["text","setting"],["not",["rule","wordCharacter"]]]]},"Srcdir":{"name":"Srcdir","body":["sequence",[["spaced",["rule","keyword<\\"srcdir\\">"]],["spaced",["rule","literal"]],["spaced",["units",[[59,59]]]]]]},"keyword<\\"srcdir\\">":{"name":"keyword","body":["sequence",[["text","srcdir"],["not",["rule","wordCharacter"]]]]},"Requires":{"name":"Requires","body":["sequence",[["spaced",["rule","keyword<\\"requires\\">"]],["spaced",["rule","name"]],["spaced",["units",[[59,59]]]]]]},"keyword<\\"requires\\">":{"name":"keyword","body":["sequence",[["text","requires"],["not",["rule","wordCharacter"]]]]},"emptyStatement":{"name":"emptyStatement","body":["units",[[59,59]]]},"closer":{"name":"closer","body":["units",[[125,125]]]},"BrokenComment":{"name":"BrokenComment","body":["plus",["spaced",["rule","foreignComment"]]]},"foreignComment":{"name":"foreignComment","body":["sequence",[["choice",[["units",[[35,35]]],["text","/ "],["text","-- "]]],["star",["sequence",[["not",["rule","newline"]],["range",0,1114111]]]]]]},"BrokenList":{"name":"BrokenList","body":["sequence",[["spaced",["rule","listKeyword"]],["spaced",["rule","Block"]],["star",["sequence",[["not",["rule","nextStatement"]],["not",["spaced",["units",[[125,125]]]]],["spaced",["rule","token"]]]]]]]},"nextStatement":{"name":"nextStatement","body":["choice",[["rule","nextStatement_line"],["rule","nextStatement_block"]]]},"nextStatement_line":{"name":"nextStatement_line","description":null,"body":["rule","nextLine"]},"nextLine":{"name":"nextLine","body":["sequence",[["star",["choice",[["rule","blank"],["rule","comment"]]]],["rule","newline"],["rule","spaces"],["rule","statementStart"]]]},"nextStatement_block":{"name":"nextStatement_block","description":null,"body":["sequence",[["rule","spaces"],["rule","blockStart"]]]},"token":{"name":"token","body":["choice",[["rule","unclosedComment"],["rule","hashComment"],["rule","closedString<\\"\\\\\\"\\">"],["rule","closedString<\\"'\\">"],["rule","openString"],["rule","curlyString"],["rule","bracedReference"],["rule","bareWord"],["rule","escape"],["rule","twoCharacters"],["range",0,1114111]]]},"unclosedComment":{"name":"unclosedComment","body":["sequence",[["text","/*"],["star",["range",0,1114111]]]]},"hashComment":{"name":"hashComment","body":["sequence",[["text","# "],["star",["sequence",[["not",["rule","newline"]],["range",0,1114111]]]]]]},"curlyString":{"name":"curlyString","body":["sequence",[["rule","curlyQuote"],["star",["sequence",[["not",["choice",[["rule","curlyQuote"],["units",[[34,34]]],["rule","newline"]]]],["range",0,1114111]]]],["choice",[["rule","curlyQuote"],["units",[[34,34]]]]]]]},"curlyQuote":{"name":"curlyQuote","body":["units",[[8216,8216],[8217,8217],[8220,8222],[145,148]]]},"bracedReference":{"name":"bracedReference","body":["choice",[["sequence",[["text","\${"],["rule","bareWord"],["units",[[125,125],[41,41]]]]],["sequence",[["text","$("],["rule","bareWord"],["units",[[125,125]]]]]]]},"bareWord":{"name":"bareWord","body":["plus",["rule","wordCharacter"]]},"twoCharacters":{"name":"twoCharacters","body":["choice",[["text","+="],["text",":="],["text","?="],["text","=="],["text","!="],["text","::"],["text","&&"],["text","||"]]]},"Broken":{"name":"Broken","body":["sequence",[["not",["spaced",["units",[[123,123]]]]],["spaced",["rule","token"]],["optional",["sequence",[["not",["rule","nextLine"]],["not",["spaced",["rule","delimiter"]]],["spaced",["rule","token"]]]]],["star",["sequence",[["not",["rule","nextStatement"]],["not",["spaced",["rule","delimiter"]]],["spaced",["rule","token"]]]]],["optional",["choice",[["spaced",["rule","Block"]],["spaced",["rule","emptyStatement"]]]]]]]},"delimiter":{"name":"delimiter","body":["units",[[123,123],[125,125],[59,59]]]},"BrokenBlock":{"name":"BrokenBlock","body":["spaced",["rule","Block"]]},"commentScan":{"name":"commentScan","body":["star",["choice",[["rule","comment"],["rule","unclosedComment"],["rule","name"],["rule","anyString"],["range",0,1114111]]]]},"anyString":{"name":"anyString","body":["choice",[["sequence",[["units",[[34,34]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[34,34]]]],["range",0,1114111]]]]]],["optional",["units",[[34,34]]]]]],["sequence",[["units",[[39,39]]],["star",["choice",[["rule","escape"],["sequence",[["not",["units",[[39,39]]]],["range",0,1114111]]]]]],["optional",["units",[[39,39]]]]]]]]},"Repaired":{"name":"Repaired","body":["plus",["spaced",["rule","Statement"]]]}}}`) };
} };

// src/formats/bakefile/syntax/tokens.ts
var KEYWORDS = words(
  "configuration headers if import plugin requires setting sources srcdir submodule template"
);
var TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\]+|\\[^]?)*"?|'(?:[^'\\]+|\\[^]?)*'?|[\w./\u00c0-\u1fff\u3040-\ud7ff-]+|[+=!]=|\S/g;
function tokensOf(text2) {
  return Array.from(text2.matchAll(TOKEN), (match) => ({ text: match[0], start: match.index }));
}
function isComment({ text: text2 }) {
  return text2.startsWith("//") || text2.startsWith("/*");
}
function isString({ text: text2 }) {
  return text2.startsWith('"') || text2.startsWith("'");
}
function isWord(token) {
  return /^[\w./\u00c0-\u1fff\u3040-\ud7ff-]/.test(token.text) && !isComment(token);
}
function decodeEscapes(written) {
  return written.replace(/\\(.)/gs, "$1");
}
function endOf({ start, text: text2 }) {
  return start + text2.length;
}
function isKeyword({ text: text2 }) {
  return KEYWORDS.includes(text2);
}
function isListKeyword({ text: text2 }) {
  return text2 === "sources" || text2 === "headers";
}
function isOperator({ text: text2 }) {
  return text2 === "=" || text2 === "+=";
}
function areGlued(first, second) {
  return first !== void 0 && endOf(first) === second?.start;
}

// src/formats/bakefile/syntax/pieces.ts
function piecesOf(root) {
  const pieces = root.child("Pieces").children.map(pieceOf);
  return pieces.map((piece, index) => {
    const previous = pieces[index - 1];
    const isBody = previous && isIfWithoutBraces(previous) && piece.kind !== "closer";
    return isBody && !hasCloserBelow(previous, pieces) ? { ...piece, indentation: void 0 } : piece;
  });
}
function hasCloserBelow({ index, indentation }, pieces) {
  if (indentation === void 0) return false;
  let below = index + 1;
  while (below < pieces.length && (pieces[below]?.indentation ?? Infinity) > indentation) below++;
  return pieces[below]?.kind === "closer" && pieces[below]?.indentation === indentation;
}
function firstWordOf({ node }) {
  const [word = ""] = /^(?:[\w./-]+|.)/su.exec(node.text) ?? [];
  return node.source.span(node.start, node.start + word.length);
}
function isFileList({ node }) {
  return node.rule === "FileList" || node.rule === "BrokenList";
}
function isIfWithoutBraces({ node, kind }) {
  return node.rule === "If" && kind === "plain";
}
function startsLikeStatement({ node }) {
  const [first, second, third] = node.children;
  if (!first || node.rule === "BrokenComment" || isKeyword(first)) return true;
  if (!isWord(first) || !second) return false;
  if (isOperator(second)) return second.start > first.end || second.text === "+=";
  return second.text === "::" || isWord(second) && /^[:{]$/.test(third?.text ?? "");
}
function pieceOf(child, index) {
  const node = child.rule === "Statement" ? child.chosen : child;
  const indentation = indentationAt(node.source, node.start);
  const kind = node.rule === "closer" ? "closer" : node.optional("Block") ? "opener" : "plain";
  return { kind, indentation, node, index, isBroken: node.rule.startsWith("Broken") };
}
function isReversedBrace(piece) {
  return piece?.node.rule === "closer" && piece.isBroken;
}

// src/formats/bakefile/syntax/rereadings.ts
function rereadingsOf(piece, pieces) {
  const [previous, next] = [pieces[piece.index - 1], pieces[piece.index + 1]];
  const readings = kindsMeant(piece, previous, next).map((kind) => [{ ...piece, kind }]);
  if (next?.kind !== "closer" || !isBareHead(piece)) return readings;
  const reversed = { ...next, kind: "plain", isBroken: true, indentation: void 0 };
  return [...readings, [{ ...piece, kind: "opener" }, reversed]];
}
function mayOpen(piece) {
  if (piece.node.rule !== "Broken" || piece.kind !== "plain") return isIfWithoutBraces(piece);
  if (!startsLikeHead(piece)) return false;
  const { node } = piece;
  if (!node.optional("emptyStatement")) return true;
  const hasBracket = node.children.slice(1, 4).some(({ text: text2 }) => text2 === "(" || text2 === "[");
  const isNamedBlock = /^(?:configuration|setting|template)$/.test(node.chosen.text);
  const holdsAssignment = node.children.some(isOperator) && !isKeyword(node.chosen);
  return node.chosen.text !== "if" && (hasBracket || isNamedBlock || holdsAssignment);
}
function kindsMeant(piece, previous, next) {
  if (!piece.isBroken) return [];
  const { rule, text: text2, children } = piece.node;
  if (rule === "BrokenBlock") {
    const hasBody = next && (next.indentation ?? Infinity) > (previous?.indentation ?? 0);
    return hasBody ? ["plain"] : ["plain", "closer"];
  }
  if (isFileList(piece)) {
    return children.length > 2 && /^[)\]{]$/.test(children.at(-1)?.text ?? "") ? ["plain"] : [];
  }
  if (piece.kind === "opener") return startsLikeHead(piece) ? [] : ["plain"];
  if (/^[)\]]/.test(text2)) return previous && isIfWithoutBraces(previous) ? [] : ["closer"];
  const isEndedHead = children.length === 3 && startsLikeHead(piece) && isAbove(piece, next);
  return /^[([]/.test(text2) || mayOpen(piece) || isEndedHead ? ["opener"] : [];
}
function isAbove({ indentation = Infinity }, next) {
  return (next?.indentation ?? 0) > indentation;
}
function startsLikeHead({ node }) {
  const [first, second] = node.children;
  return first !== void 0 && isWord(first) && !/^(?:[+:?=]?=|-)$/.test(second?.text ?? "");
}
function isBareHead(piece) {
  const { node } = piece;
  return mayOpen(piece) && !(isListKeyword(node.chosen) && node.children.length > 1);
}

// src/formats/bakefile/syntax/outline.ts
var ONLY_AT_TOP = /* @__PURE__ */ new Set(["Template", "Include", "Configuration", "Srcdir", "Requires"]);
var AT_TOP_OR_CONDITIONAL = /* @__PURE__ */ new Set(["Target", "Setting"]);
var WITHOUT_FILES = /* @__PURE__ */ new Set(["Configuration", "Setting"]);
var MOST_REREADINGS = 8;
var outlineOf = weaklyCached((root) => bestOutline(piecesOf(root)));
function bestOutline(written) {
  const outline = (pieces) => ({
    pieces,
    ...nest(pieces, { holds, mayOpen })
  });
  let best = outline(written);
  const rereadings = written.flatMap((piece) => rereadingsOf(piece, written));
  for (let $items = rereadings.slice(0, MOST_REREADINGS), $index = 0; $index < $items.length; $index++) {
    const changed = $items[$index];
    {
      if (best.slips.length === 0) break;
      const other = outline(
        best.pieces.map((piece) => changed.find(({ index }) => index === piece.index) ?? piece)
      );
      if (other.slips.length < best.slips.length) best = other;
    }
  }
  return best;
}
function holds(parent, child) {
  if (!parent) return !isFileList(child);
  if (isFileList(parent)) return child.isBroken && !startsLikeStatement(child);
  if (isFileList(child)) return !WITHOUT_FILES.has(parent.node.rule);
  if (ONLY_AT_TOP.has(child.node.rule)) return false;
  return !AT_TOP_OR_CONDITIONAL.has(child.node.rule) || parent.node.text.startsWith("if");
}

// src/formats/bakefile/syntax/expressions.ts
var OPERATORS = /* @__PURE__ */ new Set(["and", "or", "not", "comparator"]);
function lowerExpression(node) {
  switch (node.rule) {
    case "Operand_group":
      return { ...lowerExpression(node.chosen), span: node.span };
    case "Value":
      return node.children.length === 1 ? lowerExpression(node.chosen) : { kind: "list", span: node.span, items: node.children.map(lowerExpression) };
    case "item":
      return joined(node.children.flatMap(lowerPart), node.span);
    case "name":
      return text(node, "word");
    default:
      return lowerOperation(node);
  }
}
function lowerLiteral(node) {
  const literal = joined(lowerPart(node.chosen), node.span);
  if (literal.kind === "text") return literal;
  throw new Malformed({
    at: node.span,
    found: node.text,
    because: "variables do not work in the name of a file, folder or configuration",
    remedy: "write the name out"
  });
}
function lowerOperation(node) {
  const operator = node.children.find(({ rule }) => OPERATORS.has(rule));
  if (!operator) return lowerExpression(node.chosen);
  const operands = node.children.filter(({ rule }) => rule !== operator.rule).map(lowerExpression);
  return { kind: "call", span: node.span, name: operator.name, arguments: operands };
}
function lowerPart(node) {
  switch (node.rule) {
    case "name":
      return [text(node, "word")];
    case "reference":
      return [{ kind: "reference", span: node.span, path: [node.chosen.child("name").name] }];
    case "stringReference":
      return [{ kind: "reference", span: node.span, path: [node.chosen.name] }];
    case "singleQuoted":
      return [text(node, "string", decodeEscapes(node.text.slice(1, -1)))];
    case "doubleQuoted":
      return node.children.length ? node.children.flatMap(lowerPart) : [text(node, "string", "")];
    case "stringText":
      return [text(node, "string", decodeEscapes(node.text))];
    default:
      return [text(node, node.rule)];
  }
}
function joined(parts, span) {
  const [only] = parts;
  return only && parts.length === 1 ? { ...only, span } : { kind: "join", span, parts };
}
function text(node, token, value = node.text) {
  return { kind: "text", span: node.span, value, token };
}

// src/formats/bakefile/syntax/statements.ts
var MODULE_PREFIX = "::";
function lowerStatements(parent, faults) {
  return faults.each(
    parent.all("Statement"),
    ({ chosen }) => lowerStatement(chosen, lowerStatements(chosen.optional("Block") ?? chosen, faults))
  );
}
function lowerStatement(node, body) {
  const base = { span: node.span, attributes: [], body };
  switch (node.rule) {
    case "Assignment": {
      const form = node.child("operator").text;
      const scope = [...node.all("modulePrefix"), ...node.all("name")].map(({ name: name2 }) => name2);
      const name = scope.pop() ?? node.name;
      const operator = form === "=" ? "set" : "append";
      const value = lowerExpression(node.child("Expression"));
      return { kind: "assignment", form, scope, name, operator, value, ...base };
    }
    case "FileList": {
      const { name } = node.child("listKeyword");
      const value = lowerExpression(node.child("Value"));
      return { kind: "assignment", form: name.text, name, operator: "append", value, ...base };
    }
    case "If": {
      const subject2 = lowerExpression(node.child("Expression"));
      return { kind: "conditional", form: "if", subject: subject2, branches: [], ...base };
    }
    case "Target": {
      const [type = node.name, name] = namesIn(node);
      const attributes = [{ span: type.span, name: type }];
      const parents = basesOf(node);
      return { kind: "unit", form: "target", name, parents, ...base, attributes };
    }
    case "Template":
    case "Setting": {
      const { name } = node.child("name");
      return { kind: "unit", form: node.rule.toLowerCase(), name, parents: basesOf(node), ...base };
    }
    case "Configuration": {
      const [name, ...bases] = node.all("literal").map(literalName);
      return { kind: "unit", form: "configuration", name, parents: bases.map(asParent), ...base };
    }
    case "Include": {
      const form = node.child("includeKeyword").text;
      return { kind: "import", form, target: lowerLiteral(node.child("literal")), ...base };
    }
    case "Srcdir": {
      const folder = lowerLiteral(node.child("literal"));
      return { kind: "directive", form: "srcdir", arguments: [folder], ...base };
    }
    case "Requires": {
      const version = lowerExpression(node.child("name"));
      return { kind: "directive", form: "requires", arguments: [version], ...base };
    }
    default:
      return { kind: "directive", form: ";", arguments: [], ...base };
  }
}
function namesIn(node) {
  return node?.all("name").map(({ name }) => name) ?? [];
}
function literalName(node) {
  const { value, span } = lowerLiteral(node);
  return { text: value, span };
}
function basesOf(node) {
  return namesIn(node.optional("Bases")).map(asParent);
}
function asParent(name) {
  return { span: name.span, relation: "base", name };
}

// src/formats/bakefile/syntax/recovered.ts
var NAMED_BLOCKS = /* @__PURE__ */ new Set(["template", "configuration", "setting"]);
function lowerRecovered(root, faults) {
  const { roots, pieces } = outlineOf(root);
  function lowerAll(siblings) {
    const groups = [];
    for (let $items = siblings.toReversed(), $index = 0; $index < $items.length; $index++) {
      const nested2 = $items[$index];
      {
        const takesNext = isIfWithoutBraces(nested2.mark) && nested2.last === nested2.mark;
        const body = takesNext ? groups.pop() ?? [] : lowerAll(nested2.children);
        groups.push(lowerOne(nested2, body));
      }
    }
    return groups.reverse().flat();
  }
  function lowerOne(nested2, body) {
    const { mark, last } = nested2;
    const { node } = mark;
    const isOpen = mark.kind === "opener" && !nested2.closer;
    const end = isOpen ? endOfOpenBlock(last, pieces[last.index + 1]) : last.node.end;
    const span = node.source.span(node.start, Math.max(end, body.at(-1)?.span.end ?? 0));
    if (mark.isBroken) return blockOfBrokenHead(nested2, span, body);
    const own = faults.each([node], () => ({
      ...lowerStatement(node, isFileList(mark) ? [] : body),
      span
    }));
    return isFileList(mark) ? [...own, ...body] : own;
  }
  return lowerAll(roots);
}
function endOfOpenBlock({ node }, next) {
  const gap = node.source.text.slice(node.end, next?.node.start);
  return node.end + (next ? Math.max(gap.lastIndexOf("\n"), 0) : gap.length);
}
function blockOfBrokenHead(nested2, span, body) {
  const [first, second] = nested2.mark.node.children;
  if (!first || nested2.mark.kind === "plain" && nested2.last === nested2.mark) return body;
  const base = { span, attributes: [], body };
  if (first.text === "if") return [{ kind: "conditional", form: "if", branches: [], ...base }];
  const name = second && isWord(second) ? second.name : void 0;
  const unit = { kind: "unit", name, parents: [], ...base };
  if (NAMED_BLOCKS.has(first.text)) return [{ ...unit, form: first.text }];
  if (!name || !isWord(first) || isKeyword(first)) return body;
  return [{ ...unit, form: "target", attributes: [{ span: first.span, name: first.name }] }];
}

// src/formats/bakefile/tables/version.ts
var LAST_VERSION = [1, 2, 6, 26];
function isVersion(text2) {
  return text2.split(/[.-]/).every((field) => /^\d+$/.test(field));
}
function isUnreleased(version) {
  const fields = version.split(/[.-]/).map(Number);
  const index = fields.findIndex((field, position) => field !== LAST_VERSION[position]);
  return index >= 0 && (fields[index] ?? 0) > (LAST_VERSION[index] ?? -1);
}

// src/formats/bakefile/syntax/released-place.ts
var TYPOGRAPHIC_QUOTE = /[\u2018\u2019\u201c-\u201e\x91-\x94]/;
function releasedPlace({ at, found: foundText }) {
  const { source } = at;
  const offset = foundText === void 0 ? source.text.length : at.start;
  const tokens = tokensOf(source.text);
  const before = tokens.filter((token) => endOf(token) <= offset && !isComment(token));
  const found = tokens.find((token) => endOf(token) > offset) ?? { text: "", start: offset };
  const blamed = futureVersion(before) ?? unclosedString(before, found) ?? unclosedComment(found) ?? strayDollar(found) ?? foreignWord(source.text, before, found) ?? found;
  return blamed.text ? source.span(blamed.start, endOf(blamed)) : source.span(at.start, source.text.length);
}
function partOf({ text: text2, start }, index, length = 1) {
  return { text: text2.slice(index, index + length), start: start + index };
}
function futureVersion(before) {
  return before.find(
    ({ text: text2 }, index) => before[index - 1]?.text === "requires" && isVersion(text2) && isUnreleased(text2)
  );
}
function unclosedString(before, found) {
  const swallowsStatementEnd = (token) => /[;}][ \t]*\r?\n/.test(token.text);
  const isOpen = !/^(["'])(?:[^\\]|\\.)*\1$/s.test(found.text);
  const string = [...before.slice(-4), found].filter(isString).find(swallowsStatementEnd) ?? (isString(found) && isOpen ? found : void 0);
  return string && partOf(string, Math.max(string.text.search(TYPOGRAPHIC_QUOTE), 0));
}
function unclosedComment(found) {
  return found.text.startsWith("/*") ? partOf(found, 0, 2) : void 0;
}
function strayDollar(found) {
  if (!found.text.startsWith('"')) return void 0;
  const dollar = [...found.text.matchAll(/\\.|\$(?!\([\w./@-]+\))/gs)].find(([at]) => at === "$");
  return dollar && partOf(found, dollar.index);
}
function foreignWord(text2, before, found) {
  const statement = before.slice(before.findLastIndex((token) => /^[;{}]$/.test(token.text)) + 1);
  const opensComment = (word) => word.text.endsWith("//") || word.text.endsWith("/") && text2.startsWith("* ", endOf(word));
  if (found.text && statement.filter(isWord).some(opensComment)) return void 0;
  const [first, previous] = [statement[0], statement.at(-1)];
  if (found.text === "(" && previous?.text === "envvar") return previous;
  if (found.text === "$" && previous?.text === "import") return void 0;
  return first?.text === "else" ? first : void 0;
}

// src/formats/bakefile/syntax/mistakes/scene.ts
var MOST_LINES_TO_NEXT = 3;
var Scene = class {
  constructor(node, stop, hasCloser, following) {
    this.node = node;
    this.hasCloser = hasCloser;
    this.following = following;
    this.source = node.source;
    this.tokens = node.children;
    this.first = node.chosen;
    this.last = this.tokens.at(-1) ?? this.first;
    this.before = this.tokens.filter(({ end }) => end <= stop);
    this.previous = this.before.at(-1);
    this.found = this.tokens[this.before.length];
    this.next = this.tokens[this.before.length + 1];
  }
  get isInFileList() {
    return this.node.rule === "BrokenList";
  }
  get isAboveBlock() {
    return textOf(this.following) === "{";
  }
  get isInValue() {
    return this.isInFileList || this.before.some(isOperator);
  }
  blame(culprit, words2) {
    const at = this.source.span(culprit.start, culprit.end);
    return { at, found: this.source.text.slice(at.start, at.end), ...words2 };
  }
  /** For what is missing at the end. Bakefile's own message names the next word, so the place reaches it. */
  blameEnd(words2) {
    const { last, following } = this;
    const distance = lineOf(following) - lineOf(last.span);
    const end = distance > 0 && distance <= MOST_LINES_TO_NEXT ? following.end : last.end;
    return { at: this.source.span(last.start, end), found: last.text, ...words2 };
  }
  /** The one candidate that makes the statement sound. */
  repair(...candidates) {
    return bakefile_default.recovery && onlyRepair(bakefile_default.recovery, "Repaired", this.node.span, candidates);
  }
};
function guess(description, ...edits) {
  return { description, safe: false, edits };
}
function after({ source, end }, text2) {
  return { at: source.span(end, end), text: text2 };
}
function ahead({ source, start }, text2) {
  return { at: source.span(start, start), text: text2 };
}
function instead({ span }, text2) {
  return { at: span, text: text2 };
}
function characterOf({ source, start }, index, length = 1) {
  return source.span(start + index, start + index + length);
}

// src/formats/bakefile/syntax/mistakes/conditions.ts
var OPERATORS2 = /* @__PURE__ */ new Map([
  ["=", "=="],
  ["&", "&&"],
  ["|", "||"]
]);
var CONDITION_MISTAKES = [
  bareCondition,
  restOfCondition,
  unclosedParenthesis,
  halfOperator
];
function bareCondition(scene) {
  const { first, found, previous, tokens, last } = scene;
  if (first.text !== "if" || previous !== first || !found) return void 0;
  const end = last.text === "{" ? tokens.at(-2) ?? last : last;
  const remedy = "put the condition in parentheses";
  return scene.blame(found, {
    problem: 'the condition of this "if" does not start with "("',
    remedy,
    fix: scene.repair(
      guess(remedy, ahead(found, "(")),
      guess(remedy, ahead(found, "("), after(end, ")"))
    )
  });
}
function restOfCondition(scene) {
  const { first } = scene;
  if (/^(?:&&|\|\||[=!]=)$/.test(first.text)) {
    return scene.blame(first, {
      because: "it stands outside the parentheses of a condition",
      remedy: "put one pair of parentheses around the whole condition"
    });
  }
  if (first.text !== ")") return void 0;
  return scene.blame(first, {
    problem: 'this ")" has no "("',
    remedy: 'remove it, or add the "("'
  });
}
function unclosedParenthesis(scene) {
  const open = [];
  for (let $items = scene.tokens, $index = 0; $index < $items.length; $index++) {
    const token = $items[$index];
    {
      if (token.text === "(") open.push(token);
      if (token.text === ")") open.pop();
    }
  }
  const { found, previous, before } = scene;
  const opener = open.at(-1);
  if (!opener || !previous || !before.includes(opener)) return void 0;
  const endsHere = !found || found.text === "{" || found.text === ";";
  const isOneCondition = endsHere && !before.some(({ text: text2 }) => text2 === "&&" || text2 === "||");
  const fix = isOneCondition ? scene.repair(guess('add ")"', after(previous, ")"))) : void 0;
  return scene.blame(endsHere ? previous : opener, {
    problem: 'a "(" is never closed',
    remedy: 'add the ")"',
    related: endsHere ? [{ at: opener.span, message: "opened here" }] : [],
    fix
  });
}
function halfOperator(scene) {
  const { first, found } = scene;
  const right = OPERATORS2.get(found?.text ?? "");
  if (first.text !== "if" || !found || !right) return void 0;
  const remedy = `write ${quote(right)}`;
  return scene.blame(found, {
    because: "the operators of a condition are ==, !=, &&, || and !",
    remedy,
    fix: scene.repair(guess(remedy, instead(found, right)))
  });
}

// src/formats/bakefile/syntax/mistakes/foreign.ts
var DIALECT = "belongs to the dialect of the Ishiko and CodeSmithy projects, not to Bakefile itself";
var FOREIGN_SYNTAX = [
  foreignComment,
  dialect,
  elseBranch,
  foreignOperator
];
function foreignComment(scene) {
  const { first, found } = scene;
  const isHash = found?.text.startsWith("#") && !areGlued(scene.previous, found);
  const comment = first.rule === "foreignComment" ? first : isHash ? found : void 0;
  if (!comment) return void 0;
  return scene.blame(characterOf(comment, 0, comment.text.startsWith("--") ? 2 : 1), {
    because: "it does not start a comment",
    remedy: "use // or /* */"
  });
}
function dialect(scene) {
  const { found, previous } = scene;
  if (found?.text === "(" && previous?.text === "envvar") {
    return scene.blame(previous, {
      because: `it ${DIALECT}`,
      remedy: "use a setting, or '$(NAME)' in single quotes, which make and MSBuild expand"
    });
  }
  if (found?.text !== "$" || previous?.text !== "import") return void 0;
  const because = `a variable in an import ${DIALECT}`;
  return scene.blame(found, { because, remedy: "write the path out" });
}
function elseBranch(scene) {
  if (!/^(?:else|elif|elseif|elsif)$/.test(scene.first.text)) return void 0;
  return scene.blame(scene.first, {
    because: "the language has no else",
    remedy: 'write a second "if" that tests for the other values with =='
  });
}
function foreignOperator(scene) {
  const [name, operator, second] = scene.tokens;
  if (!name || !operator || !isWord(name) || scene.last.text === "{") return void 0;
  if (operator.text === "-" && second?.text === "=") {
    return scene.blame(scene.source.span(operator.start, second.end), {
      because: "nothing can be taken out of a list",
      remedy: "set the list anew, without those items"
    });
  }
  const isSplitAppend = /^(?:\+=|=\+)$/.test(operator.text + (second?.text ?? ""));
  if (second && isSplitAppend) {
    const at = scene.source.span(operator.start, second.end);
    const fix2 = scene.repair(guess('write "+="', { at, text: "+=" }));
    return scene.blame(at, { because: 'appending is spelt "+="', remedy: 'write "+="', fix: fix2 });
  }
  if (!/^(?:[:?=]=|[:+])$/.test(operator.text)) return void 0;
  const because = 'a variable is set with "=" and extended with "+="';
  const right = operator.text === "+" ? "+=" : "=";
  const remedy = `write ${quote(right)}`;
  const fix = scene.repair(guess(remedy, instead(operator, right)));
  return scene.blame(operator, { because, remedy, fix });
}

// src/formats/bakefile/syntax/mistakes/heads.ts
var HEAD_MISTAKES = [
  misspeltKeyword,
  keywordAsName,
  blockWithoutHead,
  listWithoutBrace,
  missingName,
  strayComma,
  missingSeparator,
  missingBrace,
  missingOperator
];
function misspeltKeyword(scene) {
  const { first, tokens } = scene;
  if (!isWord(first) || isKeyword(first) || tokens.length < 2) return void 0;
  const keywords = tokens[1]?.text === "(" && first.text.length <= 3 ? ["if"] : nearest(first.text, KEYWORDS);
  const [keyword] = keywords;
  if (!keyword || keywords.length > 1) return void 0;
  const remedy = `write ${quote(keyword)}`;
  const fix = scene.repair(guess(remedy, instead(first, keyword)));
  const opensList = /^(?:sources|headers)$/.test(keyword) && tokens[1]?.text === "{";
  if (!fix && !opensList) return void 0;
  return scene.blame(first, { problem: `${quote(first.text)} is no keyword`, remedy, fix });
}
function keywordAsName(scene) {
  const { first, found, previous } = scene;
  if (found && isOperator(found) && previous === first && isListKeyword(first)) {
    const remedy = `write "${first.text} { ... }"`;
    return scene.blame(found, { because: "files are listed in braces, not assigned", remedy });
  }
  const name = found && isOperator(found) && previous === first ? first : found;
  if (!name || !isKeyword(name) || !previous) return void 0;
  return scene.blame(name, { because: "it is a keyword", remedy: "choose another name" });
}
function blockWithoutHead(scene) {
  if (scene.first.text !== "{") return void 0;
  return scene.blame(scene.first, {
    problem: 'this "{" belongs to no statement',
    remedy: 'remove it, or the ";" before it'
  });
}
function listWithoutBrace(scene) {
  const { first, previous } = scene;
  if (previous !== first || !isListKeyword(first)) return void 0;
  const fix = scene.hasCloser ? scene.repair(guess('add "{"', after(first, " {"))) : void 0;
  return scene.blame(first, {
    problem: `${quote(first.text)} has no "{" after it`,
    remedy: `put the files in braces, as in "${first.text} { a.c b.c }"`,
    fix
  });
}
function missingName(scene) {
  const { first, found, previous, last } = scene;
  if (!found || previous !== first || last.text !== "{") return void 0;
  if (found !== last && found.text !== ":") return void 0;
  return scene.blame(first, {
    problem: `no name follows ${quote(first.text)}`,
    remedy: isKeyword(first) ? "add the name" : 'write a type and a name, as in "program app"'
  });
}
function strayComma(scene) {
  const { found, previous, before } = scene;
  if (!previous || !before.some(({ text: text2 }) => text2 === ":")) return void 0;
  if (!/^[:,]$/.test(previous.text) || found && !/^[{,;]$/.test(found.text)) return void 0;
  const stray = found?.text === "," ? found : previous;
  const remedy = `remove the ${quote(stray.text)}`;
  return scene.blame(stray, {
    problem: `no base ${stray === found ? "precedes" : "follows"} this ${quote(stray.text)}`,
    remedy: `name one, or ${remedy}`,
    fix: scene.repair(guess(remedy, instead(stray, "")))
  });
}
function missingSeparator(scene) {
  const { first, found, previous, before, last } = scene;
  if (!found || !previous || before.length < 2) return void 0;
  if (last.text !== "{" && !/^(?:configuration|template)$/.test(first.text)) return void 0;
  const hasBases = before.some(({ text: text2 }) => text2 === ":");
  const right = hasBases ? "," : ":";
  const isName = isWord(found) || isString(found);
  if (!isName && !/^(?:[:,=]|::)$/.test(found.text)) return void 0;
  const remedy = isName ? `add ${quote(right)} after ${quote(previous.text)}` : `write ${quote(right)}`;
  const edit = isName ? after(previous, hasBases ? "," : " :") : instead(found, right);
  const fix = scene.repair(guess(remedy, edit));
  const because = hasBases ? "commas separate the bases" : "a colon comes before the bases";
  return fix && scene.blame(found, { because, remedy, fix });
}
function missingBrace(scene) {
  const { found, first, last, hasCloser } = scene;
  if (found) return void 0;
  const opening = scene.repair(guess('add "{"', after(last, " {")));
  if (!opening) return void 0;
  if (!hasCloser && /^(?:configuration|setting)$/.test(first.text)) {
    return scene.blameEnd({
      problem: 'the statement has no ";" at its end',
      remedy: `add ";" or a block after ${quote(last.text)}`
    });
  }
  return scene.blameEnd({
    problem: `no "{" follows ${quote(last.text)}`,
    remedy: hasCloser ? 'add "{"' : "add a block in braces, or remove the statement",
    fix: hasCloser ? opening : void 0
  });
}
function missingOperator(scene) {
  const { first, last, tokens } = scene;
  if (!isWord(first) || isKeyword(first) || last.text !== ";") return void 0;
  if (tokens.length === 2) {
    return scene.blame(first, {
      problem: `${quote(first.text)} is no statement`,
      remedy: 'give it a value with "=", or remove a ";" that cuts it off from the value before it'
    });
  }
  if (scene.isAboveBlock && scene.found === last) {
    const remedy = 'remove the ";"';
    return scene.blame(last, { because: "it parts the block from its head", remedy });
  }
  if (!scene.repair(guess('add "="', after(first, " =")))) return void 0;
  return scene.blame(first, {
    problem: `no "=" or "+=" follows ${quote(first.text)}`,
    remedy: 'add "=" to set it, or "+=" to extend it'
  });
}

// src/formats/bakefile/syntax/mistakes/lexical.ts
var TYPOGRAPHIC_QUOTES = /[\u2018\u2019\u201c-\u201e\x91-\x94]/g;
var TYPOGRAPHIC_SINGLE_QUOTE = /[\u2018\u2019\x91\x92]/;
var LEXICAL_MISTAKES = [
  gluedComment,
  typographicQuote,
  unpairedQuote,
  unclosedComment2,
  strayDollar2,
  bracedReference,
  unclosedReference
];
function gluedComment(scene) {
  const { source, before, found } = scene;
  const opensComment = ({ text: text2, end }) => text2.endsWith("//") || text2.endsWith("/") && source.text.startsWith("* ", end);
  const word = before.filter(isWord).find(opensComment);
  if (!word) return void 0;
  return scene.blame(found ?? word, {
    because: `"/" is part of the word ${quote(word.text)}, so no comment starts there`,
    remedy: "put a space before the comment",
    related: found && [{ at: word.span, message: "this is one word" }]
  });
}
function typographicQuote(scene) {
  const open = scene.tokens.find((token) => token.optional("openString"));
  const isSuspect = (token) => !isString(token) || open !== void 0 && lineOf(token.span) === lineOf(open.span);
  const quotes = scene.tokens.filter((token) => token.rule === "token" && !token.optional("hashComment") && isSuspect(token)).flatMap(
    (token) => Array.from(token.text.matchAll(TYPOGRAPHIC_QUOTES), ({ index }) => characterOf(token, index))
  );
  if (!quotes[0]) return void 0;
  const straight = ({ source, start }) => TYPOGRAPHIC_SINGLE_QUOTE.test(source.text.charAt(start)) ? "'" : '"';
  const edits = quotes.map((at) => ({ at, text: straight(at) }));
  const fix = scene.repair({ description: "use straight quotes", safe: false, edits });
  return scene.blame(quotes[0], { cause: "typographic-quote", fix });
}
function unpairedQuote(scene) {
  const { tokens, source } = scene;
  const open = tokens.find((token) => token.optional("openString"));
  if (!open) return void 0;
  const line = lineOf(open.span);
  const endsItem = (offset) => /[\s;)}]|^$/.test(source.text.charAt(offset));
  const startsItem = (offset) => /[\s=({]/.test(source.text.charAt(offset - 1));
  const isBackwards = ({ start }) => !startsItem(start) && endsItem(start + 1);
  const endsAtOpener = ({ end }) => startsItem(end - 1) && !endsItem(end);
  const string = tokens.filter((token) => isString(token) && lineOf(token.span) === line).find((token) => isBackwards(token) || endsAtOpener(token)) ?? open;
  const at = characterOf(string, 0);
  if (isBackwards(string)) {
    const problem2 = "this quote ends a string that was never opened";
    return scene.blame(at, { problem: problem2, remedy: "add the opening quote, or remove this one" });
  }
  const problem = "the string that starts here is not closed";
  const [opener, closer] = [string.text.charAt(0), string.text.slice(1).at(-1)];
  if (closer !== opener && (closer === '"' || closer === "'")) {
    return scene.blame(at, {
      problem,
      remedy: "end it with the kind of quote that it starts with"
    });
  }
  const isOneWord = string === open && /^.\S+$/.test(string.text);
  const fix = isOneWord ? scene.repair(guess("close the string", after(open, opener))) : void 0;
  return scene.blame(at, { problem, remedy: "add the closing quote", fix });
}
function unclosedComment2(scene) {
  if (!scene.last.optional("unclosedComment")) return void 0;
  return scene.blame(characterOf(scene.last, 0, 2), {
    problem: "the comment that starts here is not closed",
    remedy: 'close it with "*/"; if a wildcard was meant, name each file instead'
  });
}
function strayDollar2(scene) {
  const string = scene.found;
  if (!string?.text.startsWith('"')) return void 0;
  const dollar = [...string.text.matchAll(/\\.|\$(?!\([\w./@-]+\))/gs)].find(([at]) => at === "$");
  if (!dollar) return void 0;
  const [reference] = /^\$\([\w./@-]+(?![^"$]*\))/.exec(string.text.slice(dollar.index)) ?? [];
  if (reference) {
    return scene.blame(characterOf(string, dollar.index, reference.length), {
      problem: `the reference ${quote(reference)} is not closed`,
      remedy: 'add ")" after the name of the variable'
    });
  }
  return scene.blame(characterOf(string, dollar.index), {
    because: "in double quotes it must start a reference of the form $(name)",
    remedy: "write $(name) for a variable, or \\$ for a dollar sign"
  });
}
function bracedReference(scene) {
  const reference = scene.tokens.find((token) => token.optional("bracedReference"));
  if (!reference) return void 0;
  const right = `$(${reference.text.slice(2, -1)})`;
  return scene.blame(reference, {
    because: "a reference takes parentheses",
    remedy: `write ${quote(right)}`,
    fix: scene.repair(guess("use parentheses", instead(reference, right)))
  });
}
function unclosedReference(scene) {
  const { tokens, source } = scene;
  for (const [index, dollar] of tokens.entries()) {
    if (dollar.text !== "$") continue;
    const [opener, name, closer] = tokens.slice(index + 1, index + 4);
    if (opener?.text !== "(" || closer?.text === ")" && name && isWord(name)) continue;
    if (!name || !isWord(name)) {
      const problem = '"$(" is not followed by the name of a variable';
      return scene.blame(source.span(dollar.start, opener.end), {
        problem,
        remedy: "write $(name)"
      });
    }
    if (areGlued(name, closer) && closer?.text === "$") continue;
    const ends = [...name.text.matchAll(/(?<=.)[./-]|$/g)].slice(0, 2).map(({ index: end }) => end);
    const closings = ends.map(
      (end) => guess("close the reference", { at: characterOf(name, end, 0), text: ")" })
    );
    return scene.blame(source.span(dollar.start, name.end), {
      problem: `the reference ${quote(`$(${name.text}`)} is not closed`,
      remedy: 'add ")" after the name of the variable',
      fix: scene.repair(...closings)
    });
  }
  return void 0;
}

// src/formats/bakefile/syntax/mistakes/values.ts
var DIRECTIVE = /^(?:import|plugin|requires|srcdir|submodule)$/;
var VALUE_MISTAKES = [
  missingValue,
  wrongEnd,
  separator,
  missingSemicolon,
  swallowedStatement,
  keywordAsValue,
  unquotedCharacter
];
function missingValue(scene) {
  const { found, previous, isInFileList } = scene;
  if (isInFileList && scene.tokens.length === 2) {
    const problem = "a file list cannot be empty";
    return scene.blame(scene.first, { problem, remedy: "name a file, or remove the list" });
  }
  if (!previous || !isOperator(previous) || found && found.text !== ";") return void 0;
  return scene.blame(found ?? previous, {
    problem: `nothing follows ${quote(previous.text)}`,
    because: "a value cannot be left out",
    remedy: 'write "" for an empty string'
  });
}
function endsWithSemicolon({ isInValue, isInFileList, first }) {
  return !isInFileList && (isInValue || DIRECTIVE.test(first.text));
}
function wrongEnd(scene) {
  const { found, last } = scene;
  if (found !== last || !/^[:,]$/.test(last.text) || !endsWithSemicolon(scene)) return void 0;
  return scene.blame(last, {
    problem: `the statement ends with ${quote(last.text)}`,
    remedy: 'end it with ";"',
    fix: scene.repair(guess('end the statement with ";"', instead(last, ";")))
  });
}
function separator(scene) {
  const { found, tokens, isInFileList, source } = scene;
  const isSeparator = ({ text: text2, end }) => isInFileList ? /^[;,]$/.test(text2) : text2 === "," && /[\s;]/.test(source.text.charAt(end));
  if (!found || !scene.isInValue || !isSeparator(found)) return void 0;
  const edits = tokens.filter(isSeparator).map((token) => instead(token, /[\s;]/.test(source.text.charAt(token.end)) ? "" : " "));
  const fix = scene.repair({ description: "separate the items with spaces", safe: false, edits });
  if (!isInFileList) {
    return scene.blame(found, {
      because: "only white space separates the items of a list",
      remedy: "remove it, or put the item in quotes",
      fix
    });
  }
  const manual = found.text === ";" ? ", although an example in the manual has semicolons" : "";
  return scene.blame(found, {
    because: `only white space separates the files of a list${manual}`,
    remedy: 'remove it, as in "sources { a.c b.c }"',
    fix
  });
}
function missingSemicolon(scene) {
  const isComplete = !scene.found && scene.tokens.length > 1 && endsWithSemicolon(scene);
  const fault = isComplete ? semicolonAfter(scene.last, scene) : void 0;
  return fault?.fix && fault;
}
function swallowedStatement(scene) {
  const { source, found, previous: name, before, first } = scene;
  const end = before.at(-2);
  if (!found || !name || !end || !endsWithSemicolon(scene)) return void 0;
  if (!isOperator(found) || !isWord(name) || isOperator(end) || areGlued(end, name))
    return void 0;
  const indentation = indentationAt(source, name.start) ?? Infinity;
  const isAligned = indentation <= (indentationAt(source, first.start) ?? -1);
  return isAligned || !areGlued(name, found) ? semicolonAfter(end, scene) : void 0;
}
function semicolonAfter(end, scene) {
  const edits = [after(end, ";")];
  const shown = isString(end) ? "this string" : quote(end.text);
  const words2 = {
    problem: 'the statement has no ";" at its end',
    remedy: `add ";" after ${shown}`,
    fix: scene.repair({ description: 'add ";"', safe: end === scene.last, edits })
  };
  return end === scene.last ? scene.blameEnd(words2) : scene.blame(end, words2);
}
function keywordAsValue(scene) {
  const { found } = scene;
  if (!found || !isKeyword(found) || !scene.isInValue) return void 0;
  return scene.blame(found, {
    because: "it is a keyword, even in a value",
    remedy: `write it in quotes: "${found.text}"`,
    fix: quoting(found, scene)
  });
}
function unquotedCharacter(scene) {
  const { found, first } = scene;
  const isInItem = scene.isInValue || first.text === "if" && areGlued(scene.previous, found);
  if (!found || !isInItem || !/^[=+:,*%\\`~<>?[\]^#@]/.test(found.text)) return void 0;
  if (found.text === "*" && scene.isInFileList) {
    return scene.blame(found, {
      because: "file lists have no wildcards",
      remedy: "name each file"
    });
  }
  const because = 'a bare word holds only letters, digits and "_./-"';
  if (found.text.startsWith("\\")) {
    const at = scene.source.span(found.start, found.start + 1);
    const isAtLineEnd = /^\\\s/.test(found.text);
    const remedy = isAtLineEnd ? "remove it: a value may span lines" : 'separate folders with "/"';
    return scene.blame(at, { because, remedy });
  }
  if (found.text === ",") {
    return scene.blame(found, { because, remedy: "separate items with spaces, or quote the item" });
  }
  const fix = scene.isInValue && /^[=+:]/.test(found.text) ? quoting(found, scene) : void 0;
  return scene.blame(found, { because, remedy: "put the item in quotes", fix });
}
function quoting(found, scene) {
  const { tokens, before } = scene;
  const valueStart = scene.isInFileList ? 2 : tokens.findIndex(isOperator) + 1;
  let [from, to] = [before.length, before.length];
  while (from > valueStart && areGlued(tokens[from - 1], tokens[from])) from--;
  while (areGlued(tokens[to], tokens[to + 1]) && tokens[to + 1]?.text !== ";") to++;
  const item = tokens.slice(from, to + 1);
  const isPlain3 = item.some(isWord) && !item.some(({ text: text2 }) => /["'@\\]/.test(text2));
  const edits = [ahead(item[0] ?? found, '"'), after(item.at(-1) ?? found, '"')];
  return isPlain3 ? scene.repair(guess("put the item in quotes", ...edits)) : void 0;
}

// src/formats/bakefile/syntax/diagnose.ts
var MISTAKES = [
  ...LEXICAL_MISTAKES,
  ...FOREIGN_SYNTAX,
  ...CONDITION_MISTAKES,
  ...VALUE_MISTAKES,
  ...HEAD_MISTAKES
];
function diagnose(node, hasCloser, following) {
  const mismatch = mismatchIn(bakefile_default, "Statement", node.span);
  if (!mismatch) return void 0;
  const scene = new Scene(node, mismatch.stop, hasCloser, following);
  const general = scene.found && describeMismatch(node.source, mismatch);
  if (general?.cause === "invisible-character") return general;
  for (let $items = MISTAKES, $index = 0; $index < $items.length; $index++) {
    const mistake = $items[$index];
    {
      const fault = mistake(scene);
      if (fault) return fault;
    }
  }
  if (!scene.found) {
    const problem = `expected ${listOf(mismatch.expected, "or")} after ${quote(scene.last.text)}`;
    return scene.blameEnd({ problem, remedy: "complete the statement, or remove it" });
  }
  if (general?.cause) return general;
  return scene.blame(scene.found, scene.before.length > 0 ? { expected: mismatch.expected } : {});
}

// src/formats/bakefile/syntax/mistakes/blocks.ts
function braceFault(slip, pieces) {
  switch (slip.kind) {
    case "unclosed":
      return unclosed(slip.opener, slip.after, slip.before);
    case "unopened":
      return slip.head.isBroken ? void 0 : unopened(slip.head, slip.closer);
    case "extra":
      return extra(slip.closer, pieces[slip.closer.index - 1]);
  }
}
function wrongBracket({ node }, meant) {
  const found = node.text.charAt(0);
  return {
    at: node.source.span(node.start, node.start + 1),
    found,
    problem: `${quote(found)} stands where a ${quote(meant)} belongs`,
    remedy: `write ${quote(meant)}`
  };
}
function missingBody(condition) {
  return {
    at: lastCharacterOf(condition),
    problem: "no statement follows this condition",
    remedy: 'add a statement or a block, or remove the "if"'
  };
}
function statementInList(list, statement) {
  return {
    at: firstWordOf(statement),
    problem: "a statement cannot stand in a file list",
    remedy: 'move it behind the "}" of the list',
    related: [{ at: list.node.child("Block").span, message: "the list opens here" }]
  };
}
function unclosed(opener, last, next) {
  const { node } = opener;
  if (last.node.children.at(-1)?.optional("unclosedComment")) return void 0;
  const brace = node.optional("Block");
  if (!brace || brace.start === node.start) return void 0;
  const head = node.source.text.slice(node.start, brace.start).trim().replace(/\s+/g, " ");
  const closing = guess('add "}"', after(node, " }"));
  const endsAtItsFiles = isFileList(opener) && last === opener && next?.kind !== "closer";
  const outside = next && next.kind !== "closer" ? [firstWordOf(next)] : [];
  return {
    at: lastCharacterOf(last),
    problem: `the "{" of ${quote(head)} is never closed`,
    remedy: 'close the block with "}", most likely after this',
    related: [
      { at: brace.span, message: "opened here" },
      ...outside.map((at) => ({ at, message: "this seems to be outside it" }))
    ],
    fix: endsAtItsFiles ? onlyRepair(bakefile_default, "FileList", node.span, [closing]) : void 0
  };
}
function unopened(head, closer) {
  return {
    at: lastCharacterOf(head),
    problem: 'no "{" follows this condition, although a "}" ends its block',
    remedy: 'add "{" after the condition',
    related: [{ at: closer.node.span, message: "closed here" }]
  };
}
function extra({ node, isBroken }, previous) {
  if (isBroken) return void 0;
  if (previous?.isBroken && lineOf(lastCharacterOf(previous)) === lineOf(node.span))
    return void 0;
  return {
    at: node.span,
    found: "}",
    problem: 'this "}" has no "{"',
    remedy: 'remove it, or add the "{" that it was meant to close'
  };
}
function lastCharacterOf({ node }) {
  return node.source.span(node.end - 1, node.end);
}

// src/formats/bakefile/syntax/slips.ts
function slipsIn(root, faults) {
  const outline = outlineOf(root);
  const future = futureVersion2(outline.pieces);
  for (const fault of future ? [future] : faultsOf(outline)) {
    if (fault) faults.add(fault);
    if (faults.isFull) return;
  }
}
function futureVersion2(pieces) {
  for (let $items = pieces, $index = 0; $index < $items.length; $index++) {
    const { node, isBroken } = $items[$index];
    {
      if (isBroken) break;
      const version = node.rule === "Requires" ? node.child("name") : void 0;
      if (!version || !isVersion(version.text) || !isUnreleased(version.text)) continue;
      return {
        at: version.span,
        found: version.text,
        problem: `the file requires version ${quote(version.text)}`,
        because: "no Bakefile is that new, and the rest of the file is in a syntax that none can read",
        remedy: "require 1.2.6, the last release, or an earlier one"
      };
    }
  }
  return void 0;
}
function* faultsOf({ roots, pieces, slips }) {
  const pending = roots.toReversed();
  for (let nested2 = pending.pop(); nested2; nested2 = pending.pop()) {
    yield ownFault(nested2, pieces);
    if (nested2.closer?.isBroken) yield wrongBracket(nested2.closer, "}");
    const first = nested2.children[0];
    if (first && nested2.mark.node.rule === "FileList")
      yield statementInList(nested2.mark, first.mark);
    if (isFileList(nested2.mark)) continue;
    for (let $items = nested2.children.toReversed(), $index = 0; $index < $items.length; $index++) {
      const child = $items[$index];
      pending.push(child);
    }
  }
  for (let $items = slips, $index = 0; $index < $items.length; $index++) {
    const slip = $items[$index];
    yield braceFault(slip, pieces);
  }
}
function ownFault({ mark, closer }, pieces) {
  const next = pieces[mark.index + 1];
  if (next && isReversedBrace(next)) return wrongBracket(next, "{");
  if (isReversedBrace(mark)) return void 0;
  if (mark.kind === "opener" && /^[([]/.test(mark.node.text)) return wrongBracket(mark, "{");
  if (isIfWithoutBraces(mark)) {
    return !closer && (!next || next.kind === "closer" && !next.isBroken) ? missingBody(mark) : void 0;
  }
  if (!mark.isBroken || continues(mark, pieces[mark.index - 1])) return void 0;
  const { source } = mark.node;
  const endOfFile = source.span(source.text.length, source.text.length);
  return diagnose(mark.node, closer !== void 0, next ? firstWordOf(next) : endOfFile);
}
function continues(piece, previous) {
  if (!previous?.isBroken || startsLikeStatement(piece)) return false;
  if (previous.node.rule === "BrokenComment") return piece.node.rule === "BrokenBlock";
  const { node } = previous;
  const [first] = piece.node.children;
  const isOnSameLine = lineOf(node.source.span(node.end, node.end)) === lineOf(piece.node.span);
  const isUnended = !piece.node.optional("emptyStatement") && !piece.node.optional("Block");
  return isOnSameLine || isUnended || !/^\w/.test(first?.text ?? "") || hasOpenString(node);
}
function hasOpenString(node) {
  return node.children.some((token) => token.optional("openString"));
}

// src/formats/bakefile/syntax/language.ts
var language = {
  grammar: bakefile_default,
  lineComment: "//",
  lower: (root, faults) => (root.optional("Pieces") ? lowerRecovered : lowerStatements)(root, faults),
  slipsIn,
  releasedPlace
};

// src/formats/bakefile/load/catalog.ts
var MOST_SCANNED_BYTES = 16 * 1024 * 1024;
var XML = /^\s*<(?!<)/;
function lookAlike(workspace, path) {
  const source = workspace.readUpTo(path, MOST_SCANNED_BYTES);
  const isXml = typeof source !== "string" && XML.test(source.text);
  return isXml ? "XML, the language of Bakefile 0.2 and not of Bakefile 1.x" : void 0;
}
var Catalog = class {
  constructor(context) {
    this.context = context;
    /** The file and all that it includes, directly or not, whether they exist or not. */
    this.reachOf = cached(
      (path) => closure([path], this.#includesOf)
    );
    this.sourceOf = cached((path) => {
      const source = this.context.workspace.readUpTo(path, MOST_SCANNED_BYTES);
      return typeof source === "string" ? void 0 : source;
    });
    this.#includesOf = cached((path) => {
      const text2 = this.isXml(path) ? "" : this.sourceOf(path)?.text ?? "";
      if (!/import|submodule/.test(text2)) return [];
      return includedNames(tokensOf(text2).filter((token) => !isComment(token))).map(
        (name) => this.context.workspace.resolve(folderOf(path), name)
      );
    });
    this.includers = lazy(() => {
      const includers = /* @__PURE__ */ new Map();
      for (const path of closure(this.files, this.#includesOf)) {
        for (let $items = this.#includesOf(path), $index = 0; $index < $items.length; $index++) {
          const other = $items[$index];
          getOrAdd(includers, other, () => []).push(path);
        }
      }
      return includers;
    });
    const { discovered, main } = context;
    const candidates = main === void 0 ? discovered : [.../* @__PURE__ */ new Set([main, ...discovered])];
    this.files = candidates.filter((path) => !this.isXml(path));
  }
  isXml(path) {
    return XML.test(this.sourceOf(path)?.text ?? "");
  }
  namesToolsets(path) {
    return this.sourceOf(path)?.text.includes("toolsets") ?? false;
  }
  /** Absent if the file is missing, broken or XML. */
  treeOf(path) {
    return this.isXml(path) ? void 0 : this.context.parse(path, language);
  }
  #includesOf;
};
function includedNames(tokens) {
  return tokens.flatMap(({ text: text2 }, index) => {
    const name = text2 === "import" || text2 === "submodule" ? tokens[index + 1] : void 0;
    if (name && isString(name)) return [decodeEscapes(name.text.slice(1, -1))];
    return name && isWord(name) ? [name.text] : [];
  });
}

// src/formats/bakefile/load/roots.ts
var Roots = class {
  constructor(catalog, context) {
    this.catalog = catalog;
    this.context = context;
  }
  /** A fragment is judged through the roots that include it. */
  wanted() {
    const { main, focus } = this.context;
    const namesOnlyBakefiles = focus?.every((path) => path.endsWith(".bkl"));
    const named2 = main === void 0 ? namesOnlyBakefiles ? focus : void 0 : [main];
    return this.#all().filter(
      (root) => named2?.some((path) => this.catalog.reachOf(root).has(path)) ?? true
    );
  }
  /** Whether an include that leads nowhere, or one in a broken file, may be meant for this file. */
  mayBeFragment(path) {
    const stem = stemOf(path);
    const lost = this.#lostStems();
    if (lost.has(stem) || nearest(stem, lost).length > 0) return true;
    return this.#filesMentioning(nameOf(path)).some(
      (other) => other !== path && !this.catalog.isXml(other) && !this.catalog.treeOf(other)
    );
  }
  isShared(file) {
    return (this.#rootCounts().get(file) ?? 0) > 1;
  }
  /** Whether another build that shares `file` with the build at `root` mentions the name. */
  isMentionedElsewhere(name, file, root) {
    if (!this.isShared(file)) return false;
    const own = this.catalog.reachOf(root);
    return this.#filesMentioning(name).some((path) => !own.has(path));
  }
  /**
   * The files that nothing includes. Of files that only include each other, it is `main`, or else the
   * first that names toolsets, or else the first.
   */
  #all = lazy(() => {
    const { files, includers, reachOf } = this.catalog;
    const roots = files.filter((path) => !includers().has(path));
    const reached = new Set(roots.flatMap((root) => [...reachOf(root)]));
    const unreached = files.filter((path) => !reached.has(path));
    const preferred = unreached.filter(
      (path) => path === this.context.main || this.catalog.namesToolsets(path)
    );
    for (let $items = [...preferred, ...unreached], $index = 0; $index < $items.length; $index++) {
      const path = $items[$index];
      {
        if (reached.has(path)) continue;
        const above = closure([path], (other) => includers().get(other) ?? []);
        if ([...above].some((includer) => !reachOf(path).has(includer))) continue;
        roots.push(path);
        for (const other of reachOf(path)) reached.add(other);
      }
    }
    return roots;
  });
  #lostStems = lazy(() => {
    const { includers, sourceOf } = this.catalog;
    const lost = [...includers().keys()].filter((path) => !sourceOf(path));
    return new Set(lost.map((path) => stemOf(path.replaceAll("\\", "/"))));
  });
  #rootCounts = lazy(() => {
    const counts = /* @__PURE__ */ new Map();
    for (let $items = this.#all(), $index = 0; $index < $items.length; $index++) {
      const root = $items[$index];
      {
        for (const path of this.catalog.reachOf(root)) counts.set(path, (counts.get(path) ?? 0) + 1);
      }
    }
    return counts;
  });
  #filesByWord = lazy(() => {
    const files = /* @__PURE__ */ new Map();
    for (const path of this.#rootCounts().keys()) {
      const words2 = new Set(this.catalog.sourceOf(path)?.text.match(/[\w.-]+/g));
      for (const word of words2) getOrAdd(files, word, () => []).push(path);
    }
    return files;
  });
  #filesMentioning(word) {
    return this.#filesByWord().get(word) ?? [];
  }
};

// src/formats/bakefile/tables/toolsets.ts
var MAKEFILE_NAMES = /* @__PURE__ */ new Map([
  ["gnu", "GNUmakefile"],
  ["gnu-osx", "Makefile.osx"],
  ["gnu-suncc", "Makefile.suncc"]
]);
var VCPROJ_YEARS = [2003, 2005, 2008];
var MSBUILD_YEARS = [2010, 2012, 2013, 2015, 2017, 2019, 2022];
var MAKEFILE_TOOLSETS = [...MAKEFILE_NAMES.keys()];
var VCPROJ_TOOLSETS = VCPROJ_YEARS.map((year) => `vs${year}`);
var MSBUILD_TOOLSETS = MSBUILD_YEARS.map((year) => `vs${year}`).concat("msvs");
var STUDIO_TOOLSETS = [...VCPROJ_TOOLSETS, ...MSBUILD_TOOLSETS].sort();
var TOOLSETS = [...MAKEFILE_TOOLSETS, ...STUDIO_TOOLSETS];
var VERSIONED_SOLUTIONS = MSBUILD_YEARS.map((year) => `msvs${year}.solutionfile`);
var ARCHITECTURES = ["arm64", "x86", "x86_64"];
var BUILTIN_CONFIGURATIONS = ["Debug", "Release"];
var ANCHORS = ["@srcdir", "@top_srcdir", "@builddir", "@top_builddir"];
var CXX_EXTENSIONS = ["cpp", "cxx", "cc", "xrc"];
var COMMON_EXTENSIONS = ["c", ...CXX_EXTENSIONS];
var sourceExtensions = cached((toolset) => {
  const studio = STUDIO_TOOLSETS.includes(toolset) ? ["rc", "idl"] : [];
  const visualizers = MSBUILD_TOOLSETS.includes(toolset) ? ["natvis"] : [];
  return [...COMMON_EXTENSIONS, ...studio, ...visualizers];
});
function makefileName(toolset) {
  return MAKEFILE_NAMES.get(toolset);
}
function projectExtension(toolset) {
  return VCPROJ_TOOLSETS.includes(toolset) ? "vcproj" : "vcxproj";
}

// src/formats/bakefile/tables/properties.ts
var STRING = { type: "string" };
var STRINGS = { type: "string", isList: true };
var PATH = { type: "path" };
var PATHS = { type: "path", isList: true };
var CONDITION = { type: "bool", isReadOnly: true, default: true };
var BUILTIN = { type: "string", isReadOnly: true, default: "open" };
function flag(byDefault) {
  return { type: "bool", default: byDefault };
}
function choice(choices, byDefault) {
  return { type: "enum", choices, default: [byDefault] };
}
function inheritable(table) {
  const entries = Object.entries(table);
  return Object.fromEntries(entries.map(([name, own]) => [name, { ...own, isInheritable: true }]));
}
function forEach(names, tableOf) {
  return Object.fromEntries(names.flatMap((name) => Object.entries(tableOf(name))));
}
function merge(...tables) {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}
var EVERY_TARGET = {
  _condition: CONDITION,
  id: { type: "id", isReadOnly: true, default: { afterName: "" } },
  deps: { type: "id", isList: true },
  "pre-build-commands": STRINGS,
  "post-build-commands": STRINGS,
  ...inheritable({
    configurations: { ...STRINGS, default: ["Debug", "Release"] },
    "vs.property-sheets": PATHS
  }),
  ...forEach(STUDIO_TOOLSETS, (toolset) => ({
    [`${toolset}.guid`]: { ...STRING, default: "open" },
    [`${toolset}.projectfile`]: { ...PATH, default: "open" }
  }))
};
var COMPILED = {
  ...EVERY_TARGET,
  sources: PATHS,
  headers: PATHS,
  basename: { ...STRING, default: { afterName: "" } },
  ...inheritable({
    defines: STRINGS,
    includedirs: PATHS,
    "compiler-options": STRINGS,
    "c-compiler-options": STRINGS,
    "cxx-compiler-options": STRINGS,
    libs: STRINGS,
    libdirs: PATHS,
    "link-options": STRINGS,
    archs: { type: "enum", choices: ARCHITECTURES, isList: true },
    outputdir: { ...PATH, default: { anchor: "@builddir" } },
    warnings: choice(["no", "minimal", "default", "all", "max"], "default"),
    pic: flag(true),
    multithreading: flag(true),
    "allow-undefined": flag(false),
    "win32-crt-linkage": choice(["static", "dll"], "dll"),
    "win32-unicode": flag(true)
  })
};
var PROGRAM = inheritable({
  pic: flag(false),
  "win32-subsystem": choice(["console", "windows"], "console")
});
var COMMON_TARGET_PROPERTIES = merge(EVERY_TARGET);
var TARGET_TYPES = /* @__PURE__ */ new Map([
  ["program", merge(COMPILED, PROGRAM)],
  ["library", merge(COMPILED)],
  ["shared-library", merge(COMPILED)],
  ["loadable-module", merge(COMPILED, { extension: STRING })],
  ["action", merge(EVERY_TARGET, { commands: STRINGS, inputs: PATHS, outputs: PATHS })],
  ["external", merge(EVERY_TARGET, { file: PATH })]
]);
var HANDED_DOWN_PROPERTIES = new Map(
  [...merge(COMPILED, PROGRAM)].filter(([, { isInheritable }]) => isInheritable)
);
var PROJECT_PROPERTIES = merge({ toolset: BUILTIN, config: BUILTIN, arch: BUILTIN });
var MODULE_PROPERTIES = merge(
  { _srcdir: { ...PATH, isReadOnly: true, default: { anchor: "@srcdir" } } },
  inheritable({ toolsets: { type: "enum", choices: TOOLSETS, isList: true } }),
  forEach(MAKEFILE_TOOLSETS, (toolset) => ({
    [`${toolset}.makefile`]: { ...PATH, default: [makefileName(toolset) ?? ""] }
  })),
  forEach(STUDIO_TOOLSETS, (toolset) => ({
    [`${toolset}.solutionfile`]: { ...PATH, default: { afterName: ".sln" } },
    [`${toolset}.generate-solution`]: flag(true)
  })),
  forEach(VERSIONED_SOLUTIONS, (name) => ({ [name]: PATH }))
);
var FILE_PROPERTIES = merge({
  _condition: CONDITION,
  _filename: { ...PATH, isReadOnly: true, default: "open" },
  "compile-commands": STRINGS,
  "compile-message": STRING,
  dependencies: PATHS,
  outputs: PATHS
});
var SETTING_PROPERTIES = merge({
  _condition: CONDITION,
  default: { type: "any" },
  help: STRING
});
function isStudioOption(name) {
  return /^(?:msvs|vs\d+)\.option\./.test(name);
}
function onlyReadersOf(name) {
  if (name === "pre-build-commands" || name === "post-build-commands") return STUDIO_TOOLSETS;
  return isStudioOption(name) ? name.split(".", 1) : void 0;
}
function ownersOf(name) {
  const owners = [
    ...TARGET_TYPES,
    ["module", MODULE_PROPERTIES],
    ["file", FILE_PROPERTIES],
    ["setting", SETTING_PROPERTIES]
  ];
  return owners.filter(([, properties]) => properties.has(name)).map(([owner]) => owner);
}

// src/formats/bakefile/model/effort.ts
var COSTS = {
  /** An item, a name or an assignment that is only passed over. */
  look: 0.1,
  /** An item that is made or copied, and kept. */
  item: 1,
  /** An assignment, a condition or a variable that is evaluated or checked. */
  evaluation: 3,
  /** A file, for one toolset. */
  file: 5,
  /** A file as it is listed, or a target for one toolset. */
  scope: 10,
  /** A fault, or an evaluator for one configuration. */
  record: 20
};
var LONG_TEXT = { characters: 200, steps: 40 };
var Effort = class {
  #spent = 0;
  #length = 0;
  /** A file counts once for each module that runs it. */
  allowFor({ text: text2 }) {
    this.#length += text2.length;
  }
  spend(on, count, at) {
    this.#add(COSTS[on] * count, at);
  }
  spendOnText(text2, at) {
    this.#add(stepsOf(text2), at);
  }
  /** Also for their parts, conditions and text, of which one item may have thousands. */
  spendOnItems(on, items, at) {
    let steps = COSTS[on] * items.length;
    for (let $items = items, $index = 0; $index < $items.length; $index++) {
      const { parts, conditions } = $items[$index];
      {
        steps += COSTS.look * (parts.length - 1 + conditions.length);
        for (let $items2 = parts, $index2 = 0; $index2 < $items2.length; $index2++) {
          const { text: text2 } = $items2[$index2];
          steps += stepsOf(text2);
        }
      }
    }
    this.#add(steps, at);
  }
  #add(steps, at) {
    this.#spent += steps;
    enforce("work", this.#spent / Math.max(1, this.#length / LIMITS.fileSize.most), at);
  }
};
function stepsOf({ length }) {
  return Math.floor(length / LONG_TEXT.characters) * LONG_TEXT.steps;
}

// src/formats/bakefile/syntax/access.ts
function nameOfReference({ path, span }) {
  return path[0] ?? { text: "", span };
}
function operationsIn(expression) {
  if (expression.kind !== "call") return [];
  return withSubexpressions([expression]).filter((part) => part.kind === "call");
}
function itemsWritten(value) {
  return value.kind === "list" ? value.items : [value];
}
function isComparison({ name }) {
  return name.text === "==" || name.text === "!=";
}
function isAnchor(expression) {
  return expression?.kind === "text" && expression.token === "anchor";
}
function argumentOf(statement) {
  const { kind, span } = statement;
  const [argument] = kind === "directive" ? statement.arguments : kind === "import" ? [statement.target] : [];
  return argument?.kind === "text" ? { text: argument.value, span: argument.span } : { text: "", span };
}
function statementsOfForm(statements, form) {
  return allStatements(statements).filter((statement) => statement.form === form);
}
function conditionText({ span }) {
  return textOf(span).replace(/\s+/g, " ");
}

// src/formats/bakefile/model/bindings.ts
function* contributing(last) {
  for (let binding = last; binding; binding = binding.previous) {
    yield binding;
    if (!binding.appends && !binding.guard) return;
  }
}
function isLiteral({ last: { appends, guard, expression } }) {
  return !appends && !guard && itemsWritten(expression).every(isWord2);
}
function isWord2(item) {
  return item.kind === "text" && item.token !== "setting" && item.token !== "anchor";
}
function ownBindings({ last, owner }) {
  const bindings = [];
  let binding = last;
  for (; binding?.owner === owner; binding = binding.previous) bindings.push(binding);
  return bindings.reverse();
}
function replaced(earlier, later) {
  return lossOf(earlier, { code: "bakefile/replaced", earlier, later }, later.name.span);
}
function missedBy(late, copy) {
  return lossOf(late, { code: "bakefile/copied-before", late, copy }, copy.at);
}
function lossOf({ name, expression }, why, by) {
  const values = itemsWritten(expression).map(({ span }) => textOf(span));
  return { key: name.text, values, at: expression.span, why, by };
}
function guardsOf(innermost) {
  const guards = [];
  for (let guard = innermost; guard; guard = guard.outer) guards.unshift(guard);
  return guards;
}

// src/formats/bakefile/model/item.ts
var NONE = [];
var UNKNOWN = { kind: "open", text: "", source: "unknown" };
function itemOf(part, at) {
  return itemWith([part], at);
}
function nullAt(at) {
  return itemWith(NONE, at);
}
function itemWith(parts, at) {
  return {
    parts,
    at,
    conditions: NONE,
    isInList: false,
    hasGap: false,
    usedAt: void 0,
    trail: void 0,
    ingredients: void 0
  };
}
function isNull({ parts }) {
  return parts.length === 0;
}
function asList(items) {
  return items.filter((item) => !isNull(item) && !item.hasGap);
}
function spell({ parts }) {
  let spelt = "";
  for (let $items = parts, $index = 0; $index < $items.length; $index++) {
    const { text: text2 } = $items[$index];
    spelt += text2;
  }
  return spelt;
}
function plainText(item) {
  return !isNull(item) && item.parts.every(({ kind }) => kind === "word") ? spell(item) : void 0;
}
function isPlainWord(part) {
  return part.kind === "word" && !part.source;
}
function openParts({ parts }) {
  return concatMap(parts, (part) => {
    if (part.kind === "operation") return typeof part.truth === "boolean" ? [] : part.truth;
    return part.kind === "open" ? [part] : [];
  });
}
function awaitedBy(conditions) {
  return conditions.length === 0 ? [] : distinct(concatMap(conditions, ({ awaits }) => awaits));
}
function distinct(values) {
  if (values.length < 2) return [...values];
  const keyOf = ({ text: text2, negation }) => negation ? `!${text2}` : text2;
  return [...new Map(values.map((value) => [keyOf(value), value])).values()];
}
function isUnknown(values) {
  return values.some(({ source }) => source === "unknown");
}
function isLeftOpen(truth) {
  return typeof truth !== "boolean" && truth.length > 0 && !isUnknown(truth);
}

// src/formats/bakefile/model/scope.ts
var MOST_CANDIDATES = 400;
var Scope = class {
  constructor(kind, name, at, properties, parent, guard) {
    this.kind = kind;
    this.name = name;
    this.at = at;
    this.properties = properties;
    this.parent = parent;
    this.guard = guard;
    this.variables = /* @__PURE__ */ new Map();
  }
  get label() {
    return `${this.kind} ${quote(this.name)}`;
  }
  /** The variable that a reference from here finds. */
  lookup(name) {
    const own = this.variables.get(name);
    if (own) return own;
    const property = this.properties.get(name);
    return property && !property.isInheritable ? void 0 : this.parent?.lookup(name);
  }
  /** The scope whose default a reference takes if it finds no variable. */
  ownerOfProperty(name) {
    return this.properties.has(name) ? this : this.parent?.ownerOfProperty(name);
  }
  /** The property that an assignment here sets. */
  settable(name) {
    return this.properties.get(name);
  }
  *visibleNames() {
    yield* this.variables.keys();
    yield* this.properties.keys();
    if (this.parent) yield* this.parent.visibleNames();
  }
  /** The names that a misspelt one is compared with. */
  get candidates() {
    return firstNames(() => this.visibleNames(), MOST_CANDIDATES);
  }
};
function visibleVariables(scope) {
  const variables = [];
  for (let outer = scope; outer.parent; outer = outer.parent) {
    for (const [name, variable] of outer.variables) {
      if (scope.lookup(name) === variable) variables.push(variable);
    }
  }
  return variables;
}
function firstNames(names, most) {
  return { [Symbol.iterator]: () => take(names(), most) };
}
function* take(names, most) {
  let count = 0;
  for (const name of names) {
    if (count++ === most) return;
    yield name;
  }
}

// src/formats/bakefile/model/targets.ts
var Module = class _Module extends Scope {
  constructor(tree, parent, includedAt) {
    const { source } = tree;
    super("module", stemOf(source.path), source.span(0, 0), MODULE_PROPERTIES, parent);
    this.tree = tree;
    this.includedAt = includedAt;
    this.targets = /* @__PURE__ */ new Map();
    this.submodules = [];
    this.imports = /* @__PURE__ */ new Set();
    /** Whether its srcdir is another than the root's. */
    this.isBelowTop = false;
  }
  get path() {
    return this.at.path;
  }
  /** This module, then those above it. */
  get lineage() {
    return this.parent instanceof _Module ? [this, ...this.parent.lineage] : [this];
  }
  settable(name) {
    return super.settable(name) ?? HANDED_DOWN_PROPERTIES.get(name);
  }
  *visibleNames() {
    yield* HANDED_DOWN_PROPERTIES.keys();
    yield* super.visibleNames();
  }
};
var Target = class extends Scope {
  constructor(type, id, node, module, guard) {
    const properties = TARGET_TYPES.get(type);
    super(type, id.text, id.span, properties ?? COMMON_TARGET_PROPERTIES, module, guard);
    this.node = node;
    this.module = module;
    this.files = [];
    this.isIncomplete = !properties;
  }
  get isCompiled() {
    return this.properties.has("sources");
  }
  get isLinked() {
    return this.isCompiled && this.kind !== "library";
  }
};
var SourceFile = class extends Scope {
  constructor(list, listed, site) {
    super("file", spell(listed), listed.at, FILE_PROPERTIES, site.scope, site.guard);
    this.list = list;
    this.listed = listed;
    this.site = site;
    this.item = { ...listed, isInList: false, conditions: [] };
  }
};
function targetOf(scope) {
  return !scope || scope instanceof Target ? scope : targetOf(scope.parent);
}
function moduleOf(scope) {
  return !scope || scope instanceof Module ? scope : moduleOf(scope.parent);
}
function isReadByAccident(name, scope) {
  return name === "extension" && (scope instanceof Module || scope instanceof Target && scope.isCompiled);
}

// src/formats/bakefile/model/reasons.ts
function arisingIn(scope, at, inner) {
  const target = targetOf(scope);
  if (!target) return inner;
  const conditions = guardsOf(target.guard).map(({ expression }) => expression.span);
  const isOwnText = [target.node.span, ...conditions].some((span) => contains(span, at));
  return isOwnText ? inner : { code: "bakefile/arises-in", target, inner };
}
function within(scope, fact) {
  return scope ? { ...fact, reason: arisingIn(scope, fact.at, fact.reason) } : fact;
}

// src/formats/bakefile/model/project.ts
var Project = class {
  constructor(root, hasPlugin, isIncomplete) {
    this.root = root;
    this.hasPlugin = hasPlugin;
    this.isIncomplete = isIncomplete;
    /** In the order in which they ran; the root is first. */
    this.modules = [];
    this.targets = /* @__PURE__ */ new Map();
    this.templates = /* @__PURE__ */ new Map();
    /** Debug and Release are here only if they are given a body. */
    this.configurations = /* @__PURE__ */ new Map();
    this.settings = /* @__PURE__ */ new Map();
    /** The files that ran. */
    this.files = /* @__PURE__ */ new Set();
    this.inclusions = [];
    this.srcdirs = /* @__PURE__ */ new Map();
    /** Every value and condition that ran, even if nothing is left of it. */
    this.expressions = [];
    /** The variables whose value a reference, a file list or an inner `+=` has taken. */
    this.consumed = /* @__PURE__ */ new Set();
    /** The variables of the cycles that file lists have met. */
    this.recursive = /* @__PURE__ */ new Set();
    this.bases = /* @__PURE__ */ new Map();
    this.facts = [];
    this.effort = new Effort();
    this.scope = new Scope("project", "", root.source.span(0, 0), PROJECT_PROPERTIES);
    this.scopes = [this.scope];
  }
  get configurationNames() {
    return [.../* @__PURE__ */ new Set([...BUILTIN_CONFIGURATIONS, ...this.configurations.keys()])];
  }
  get variables() {
    return this.scopes.flatMap((scope) => [...scope.variables.values()]);
  }
  /** The folder that the paths written in a file start from. */
  srcdirOf(file) {
    return this.srcdirs.get(file) ?? folderOf(file);
  }
  /** Whether a name that is not found from this scope is certain to be missing. */
  knowsAllNames(scope = this.scope) {
    return !this.hasPlugin && !this.isIncomplete && !targetOf(scope)?.isIncomplete;
  }
  /** What becomes of a name that is not found from this scope. */
  absence(scope) {
    return this.knowsAllNames(scope) ? "missing" : "obscured";
  }
  /** With a scope, a fault in text that several targets share says which one it arises in. */
  report(fact, scope) {
    this.facts.push(within(scope, fact));
  }
};

// src/formats/bakefile/resolve/checks/comparisons.ts
function checkComparisons(project, isMentionedElsewhere) {
  const seen = /* @__PURE__ */ new Set();
  const { configurationNames, hasPlugin, isIncomplete } = project;
  const domains = /* @__PURE__ */ new Map([
    ["toolset", hasPlugin ? void 0 : TOOLSETS],
    ["config", project.knowsAllNames() ? configurationNames : void 0],
    ["arch", ARCHITECTURES]
  ]);
  const check2 = (comparison, scope) => {
    const reference = comparison.arguments.find((operand) => operand.kind === "reference");
    const word = comparison.arguments.find((operand) => operand.kind === "text");
    if (!reference || !word || seen.has(comparison)) return;
    const name = nameOfReference(reference).text;
    const variable = scope.lookup(name);
    const property = variable ? variable.property : scope.ownerOfProperty(name)?.properties.get(name);
    const domain = variable || isIncomplete ? void 0 : domains.get(name);
    if (!domain && !property?.isList) return;
    if (name === "config" && isMentionedElsewhere(word.value, word.span.path)) return;
    seen.add(comparison);
    const { span: at } = comparison;
    project.effort.spend("look", domain?.length ?? 0, at);
    project.report({ kind: "bakefile/comparison", at, comparison, name, word, domain });
  };
  for (let $items = project.expressions, $index = 0; $index < $items.length; $index++) {
    const { expression, scope } = $items[$index];
    {
      for (let $items2 = operationsIn(expression).filter(isComparison), $index2 = 0; $index2 < $items2.length; $index2++) {
        const comparison = $items2[$index2];
        check2(comparison, scope);
      }
    }
  }
}

// src/formats/bakefile/resolve/checks/live.ts
function partsOf({ last }) {
  return [...contributing(last)].reverse();
}
function liveExpressions({ scopes }) {
  const values = /* @__PURE__ */ new Set();
  const conditions = /* @__PURE__ */ new Set();
  const addConditions = (innermost) => {
    for (let guard = innermost; guard && !conditions.has(guard); guard = guard.outer) {
      conditions.add(guard);
    }
  };
  for (let $items = scopes, $index = 0; $index < $items.length; $index++) {
    const scope = $items[$index];
    {
      guardsOfScope(scope).forEach(addConditions);
      for (const { last } of scope.variables.values()) {
        for (const binding of contributing(last)) {
          if (values.has(binding)) break;
          values.add(binding);
          addConditions(binding.guard);
        }
      }
    }
  }
  return { values, conditions };
}
function guardsOfScope(scope) {
  const copied = scope instanceof SourceFile ? scope.listed.conditions : [];
  return [scope.guard, ...copied.map(({ guard }) => guard)];
}

// src/formats/bakefile/resolve/checks/reads.ts
function readsOf({ expression, scope }) {
  return referencesIn(expression).map((reference) => ({
    reference,
    variable: scope.lookup(nameOfReference(reference).text)
  }));
}
var ValueReader = class {
  #stages = /* @__PURE__ */ new Map();
  #readsOf = cached(readsOf);
  read({ last }) {
    const { parts, reads } = this.#stageAfter(last);
    const lists = [];
    for (let link = reads; link; link = link.earlier) lists.push(link.own);
    return { parts, reads: concatMap(lists.reverse(), (own) => own) };
  }
  #stageAfter(last) {
    let stage = { parts: 0 };
    const unread = [];
    for (const binding of contributing(last)) {
      const known = this.#stages.get(binding);
      if (known) {
        stage = known;
        break;
      }
      unread.push(binding);
    }
    for (let $items = unread.reverse(), $index = 0; $index < $items.length; $index++) {
      const binding = $items[$index];
      {
        const parts = [...guardsOf(binding.guard), binding];
        const own = concatMap(parts, this.#readsOf);
        const reads = own.length > 0 ? { own, earlier: stage.reads } : stage.reads;
        stage = { parts: stage.parts + parts.length, reads };
        this.#stages.set(binding, stage);
      }
    }
    return stage;
  }
};

// src/formats/bakefile/resolve/checks/references.ts
function resolveReferences(project, live) {
  const { values, conditions } = live;
  for (let $items = project.expressions, $index = 0; $index < $items.length; $index++) {
    const bound = $items[$index];
    {
      for (let $items2 = readsOf(bound), $index2 = 0; $index2 < $items2.length; $index2++) {
        const { reference, variable } = $items2[$index2];
        {
          if (variable) {
            project.consumed.add(variable);
            project.report(lookupOf(reference, variable.first.name.span));
          } else if (values.has(bound) || conditions.has(bound)) {
            recordUnset(project, reference, bound.scope, false);
          }
        }
      }
    }
  }
  const reader = new ValueReader();
  const edges = concatMap(
    project.variables,
    (variable) => edgesOf(project, variable, reader.read(variable))
  );
  recordGraph(project, edges);
}
function checkFileList(project, list) {
  const edgesFrom = cached((variable) => {
    const parts = partsOf(variable);
    return edgesOf(project, variable, { parts: parts.length, reads: concatMap(parts, readsOf) });
  });
  const starts = readsOf(list).flatMap(({ variable }) => variable ?? []);
  const needed = [...closure(starts, (variable) => edgesFrom(variable).map(({ to }) => to))];
  let isDefined = true;
  for (let $items = [list, ...needed.flatMap(partsOf)], $index = 0; $index < $items.length; $index++) {
    const part = $items[$index];
    {
      project.effort.spend("item", 1, list.expression.span);
      for (let $items2 = readsOf(part), $index2 = 0; $index2 < $items2.length; $index2++) {
        const { reference, variable } = $items2[$index2];
        {
          if (!variable && recordUnset(project, reference, part.scope, true)) isDefined = false;
        }
      }
    }
  }
  const edges = needed.flatMap(edgesFrom);
  const looping = edges.length > 0 ? cyclesIn(recordGraph(project, edges)) : [];
  for (let $items = looping.flatMap((cycle) => cycle.edges), $index = 0; $index < $items.length; $index++) {
    const { from } = $items[$index];
    project.recursive.add(from);
  }
  return isDefined && looping.length === 0;
}
function edgesOf({ effort }, from, { parts, reads }) {
  const edges = mapPresent(
    reads,
    ({ reference, variable: to }) => to && { relation: "reads", from, to, at: reference.span }
  );
  effort.spend("look", parts + reads.length, from.last.name.span);
  effort.spend("evaluation", edges.length, from.last.name.span);
  return edges;
}
function recordGraph(project, edges) {
  const graph = {
    edges,
    mergesTangles: true,
    verdictOn(cycle) {
      const closing = cycle.at(-1);
      if (!closing) return void 0;
      const { from, to, at } = closing;
      if (project.recursive.has(from) || project.recursive.has(to)) return void 0;
      const isInValue = contains(from.last.expression.span, at);
      const reason = from === to ? { code: "bakefile/reads-itself", name: from.name, isInValue } : void 0;
      return { reason: arisingIn(from.owner, at, reason) };
    }
  };
  project.report({ kind: "graph", at: project.scope.at, graph });
  return graph;
}
function recordUnset(project, reference, scope, isInFileList) {
  const lookup = lookupOf(reference, project.absence(scope));
  const { name } = lookup;
  if (scope.ownerOfProperty(name)) return false;
  project.effort.spend("record", 1, reference.span);
  const [stem = ""] = name.split(/[./-]/);
  const isShort = !textOf(reference.span).includes("(") && stem !== name && scope.lookup(stem);
  const reason = isShort ? { code: "bakefile/short-reference", name, stem } : { code: "bakefile/unset", name, scope, isInFileList };
  project.report({ ...lookup, candidates: scope.candidates, reason }, scope);
  return true;
}
function lookupOf(reference, target) {
  const name = nameOfReference(reference).text;
  return {
    kind: "reference",
    role: "variable",
    at: reference.span,
    what: "variable",
    name,
    target
  };
}

// src/formats/bakefile/resolve/values/join.ts
function join(pieces, at, budget) {
  let combinations = [[]];
  for (let $items = pieces.map(alternativesOf), $index = 0; $index < $items.length; $index++) {
    const alternatives = $items[$index];
    {
      const [only] = alternatives;
      budget.spend(combinations.length * alternatives.length, at);
      if (only && alternatives.length === 1) {
        for (let $items2 = combinations, $index2 = 0; $index2 < $items2.length; $index2++) {
          const combination = $items2[$index2];
          combination.push(only);
        }
      } else if (only) {
        enforce("valueSize", combinations.length * alternatives.length, at);
        combinations = concatMap(
          combinations,
          (start) => alternatives.map((next) => [...start, next])
        );
      }
    }
  }
  return combinations.map((combination) => combine(combination, at, budget));
}
function alternativesOf({ at, items }) {
  const single = items.filter(({ isInList }) => !isInList);
  if (single.length === items.length) return single;
  return [...single, itemOf({ kind: "list", text: textOf(at) }, at)];
}
function combine(items, at, budget) {
  let size = 0;
  for (let $items = items, $index = 0; $index < $items.length; $index++) {
    const item = $items[$index];
    {
      for (let $items2 = item.parts, $index2 = 0; $index2 < $items2.length; $index2++) {
        const { text: text2 } = $items2[$index2];
        size += text2.length || 1;
      }
      enforce("valueSize", size, at);
      budget.spend(item.parts.length + item.conditions.length, at);
    }
  }
  return {
    ...nullAt(at),
    parts: concatMap(items, ({ parts }) => parts),
    conditions: concatMap(
      items,
      ({ conditions }) => conditions.map((condition) => ({ ...condition, isInPart: true }))
    ),
    hasGap: items.some((item) => isNull(item) || item.hasGap),
    ingredients: mapPresent(items, ({ trail }) => trail?.binding)
  };
}

// src/formats/bakefile/resolve/values/expander.ts
var Expander = class {
  constructor(effort, budget = new WorkBudget()) {
    this.effort = effort;
    this.budget = budget;
  }
  #values = /* @__PURE__ */ new Map();
  #finalValues = /* @__PURE__ */ new Map();
  #pending = /* @__PURE__ */ new Set();
  expand(expression, scope) {
    const { span } = expression;
    switch (expression.kind) {
      case "text":
        return [itemOf(this.#partOf(expression), span)];
      case "reference":
        return this.reference(expression, scope);
      case "list": {
        const items = this.#concatenate(expression.items, (item) => this.expand(item, scope), span);
        return items.map(inList);
      }
      case "join": {
        const pieces = expression.parts.map((part) => ({
          at: part.span,
          items: this.expand(part, scope)
        }));
        return this.#join(pieces, span);
      }
      case "call": {
        const truth = this.operate(expression, scope);
        const text2 = typeof truth === "boolean" ? String(truth) : textOf(span);
        return [itemOf({ kind: "operation", text: text2, truth }, span)];
      }
    }
  }
  /** The items of a variable or property as a scope sees it; absent if there is no such thing. */
  valueOf(scope, name) {
    const variable = scope.lookup(name);
    const items = variable && this.valueOfVariable(variable);
    if (items && !(scope.properties.has(name) && this.takesDefault(variable))) return items;
    const owner = scope.ownerOfProperty(name);
    return owner && concatMap(defaultOf(owner, name), (item) => this.#settle(item));
  }
  valueOfVariable(variable) {
    const { name, last, property } = variable;
    if (this.#pending.has(variable)) return [itemOf(openValue(name, "unknown"), last.name.span)];
    return getOrAdd(this.#finalValues, variable, () => {
      enforce("chainLength", this.#pending.add(variable).size, last.name.span);
      const items = this.#valueAfter(last);
      this.#pending.delete(variable);
      return property?.isList && !items.every(isListed) ? asList(items).map(inList) : items;
    });
  }
  /** The items that a list loses because a part of them is null. */
  gapsIn(variable) {
    return variable.property?.isList ? this.#valueAfter(variable.last).filter(({ hasGap }) => hasGap) : [];
  }
  /** The name of a listed file, now that its live references have their final values. */
  nameOf({ item }) {
    return this.#settle(item);
  }
  takesDefault(variable) {
    return this.valueOfVariable(variable).every(isNull);
  }
  fill(open) {
    return open;
  }
  reference(reference, scope) {
    const { span } = reference;
    const name = nameOfReference(reference).text;
    const items = this.valueOf(scope, name) ?? [itemOf(openValue(name, "unknown"), span)];
    const isPath = scope.lookup(name)?.property?.type === "path";
    this.budget.spend(items.length + 1, span);
    this.effort?.spendOnItems("item", items, span);
    return items.map((item) => ({
      ...isPath ? anchored(item) : item,
      usedAt: item.isInList ? item.usedAt : span
    }));
  }
  #partOf({ token, value: text2, span }) {
    if (token === "setting") return this.fill(openValue(text2, "setting"));
    if (token === "anchor") return { kind: "anchor", text: text2, at: span };
    return { kind: token === "boolean" ? "boolean" : "word", text: text2 };
  }
  #settle(item) {
    const { parts, at } = item;
    if (!parts.some(({ kind }) => kind === "live" || kind === "open")) return [item];
    const pieces = parts.map((part) => ({
      at,
      items: part.kind === "live" ? this.expand(part.reference.expression, part.reference.scope) : [itemOf(part.kind === "open" ? this.fill(part) : part, at)]
    }));
    const [only] = pieces;
    return only && pieces.length === 1 ? only.items : this.#join(pieces, at);
  }
  #join(pieces, at) {
    const items = join(pieces, at, this.budget);
    this.effort?.spend("evaluation", 2 * items.length, at);
    this.effort?.spendOnItems("item", items, at);
    return items;
  }
  #valueAfter(last) {
    return getOrAdd(
      this.#values,
      last,
      () => this.#concatenate([...this.#layersOf(last)].reverse(), (layer) => layer, last.name.span)
    );
  }
  /** What each assignment contributes, from the last back to one that replaces all before it. */
  *#layersOf(last) {
    let unreplaced = [];
    let isList = false;
    let binding = last;
    for (; binding?.owner === last.owner; binding = binding.previous) {
      const { guard, appends } = binding;
      const truth = guard ? this.decide(guard) : true;
      isList ||= appends;
      this.effort?.spend(truth === false ? "look" : "item", 1, last.name.span);
      if (truth === false) continue;
      const own = guard && truth !== true && this.mostExceptions > 0 ? [{ guard, isNegated: false, awaits: truth }] : [];
      yield this.#restrict(this.#assigned(binding), [...own, ...unreplaced], isList);
      if (appends) continue;
      if (truth === true) return;
      const exceptions2 = own.map((condition) => ({ ...condition, isNegated: true }));
      unreplaced = [...exceptions2, ...unreplaced].slice(0, this.mostExceptions);
    }
    yield this.#restrict(
      binding ? this.#valueAfter(binding) : this.#unset(last),
      unreplaced,
      isList
    );
  }
  #assigned(binding) {
    const items = this.expand(binding.expression, binding.scope);
    this.effort?.spendOnItems("item", items, binding.name.span);
    return items.map((item) => ({ ...item, trail: { binding, earlier: item.trail } }));
  }
  #unset({ owner, name }) {
    if (owner.properties.has(name.text)) return defaultOf(owner, name.text);
    const isFolder = name.text === "outputdir" && owner instanceof Module && owner.isBelowTop;
    return [
      isFolder ? itemOf({ kind: "anchor", text: "@srcdir", at: owner.at }, name.span) : nullAt(name.span)
    ];
  }
  #restrict(items, conditions, isList) {
    return items.map((item) => {
      if (conditions.length === 0 && (item.isInList || !isList)) return item;
      this.budget.spend(item.conditions.length + conditions.length, item.at);
      this.effort?.spend("item", 1, item.at);
      const isInList = isList || item.isInList;
      return { ...item, isInList, conditions: [...item.conditions, ...conditions] };
    });
  }
  #concatenate(sources, itemsOf, at) {
    const all = [];
    for (let $items = sources, $index = 0; $index < $items.length; $index++) {
      const source = $items[$index];
      {
        for (let $items2 = itemsOf(source), $index2 = 0; $index2 < $items2.length; $index2++) {
          const item = $items2[$index2];
          all.push(item);
        }
        enforce("valueSize", all.length, at);
      }
    }
    this.budget.spend(all.length, at);
    this.effort?.spend("look", all.length, at);
    return all;
  }
};
function isListed(item) {
  return item.isInList === true && !isNull(item) && !item.hasGap;
}
function inList(item) {
  return item.isInList ? item : { ...item, isInList: true };
}
function anchored(item) {
  const [first] = item.parts;
  if (first?.kind !== "word" || item.parts.some(({ kind }) => kind === "anchor")) return item;
  const srcdir = { kind: "anchor", text: "@srcdir", at: item.at };
  return { ...item, parts: [srcdir, { kind: "word", text: "/" }, ...item.parts] };
}
function defaultOf(owner, name) {
  const { default: value, isList: isInList } = owner.properties.get(name) ?? {};
  if (value === void 0) return [];
  const items = (...parts) => parts.map((part) => isInList ? inList(itemOf(part, owner.at)) : itemOf(part, owner.at));
  if (value === "open") return items(openValue(name, "unknown"));
  if (typeof value === "boolean") return items({ kind: "boolean", text: String(value) });
  if ("anchor" in value) return items({ kind: "anchor", text: value.anchor, at: owner.at });
  if ("afterName" in value) return items({ kind: "word", text: owner.name + value.afterName });
  return items(...value.map((text2) => ({ kind: "word", text: text2 })));
}
function openValue(name, otherwise) {
  const source = name === "toolset" || name === "config" || name === "arch" ? name : otherwise;
  return { kind: "open", text: `$(${name})`, source };
}

// src/formats/bakefile/resolve/values/survey.ts
var Survey = class extends Expander {
  constructor() {
    super(...arguments);
    this.mostExceptions = 0;
  }
  decide() {
    return [UNKNOWN];
  }
  operate() {
    return [UNKNOWN];
  }
};
var Snapshot = class extends Survey {
  constructor() {
    super(...arguments);
    this.mostExceptions = Infinity;
    this.copied = [];
  }
  reference(reference, scope) {
    const items = super.reference(reference, scope);
    if (!isPlain(items)) {
      this.copied.push({ reference, scope });
      return items;
    }
    const live = { expression: reference, scope };
    return [
      itemOf({ kind: "live", text: textOf(reference.span), reference: live }, reference.span)
    ];
  }
};
function isPlain([item, ...others]) {
  if (!item || others.length > 0 || item.isInList || item.conditions.length > 0) return false;
  return item.parts.every(({ kind }) => kind !== "open" && kind !== "list");
}

// src/formats/bakefile/resolve/checks/types.ts
var BOOLEAN = { type: "bool" };
var FILE_NAME = { type: "path" };
function checkTypes(project, live) {
  const checker = new TypeChecker(project);
  for (const { expression, scope } of live.conditions) checker.condition(expression, scope);
  for (let $items = [...live.values, ...live.conditions], $index = 0; $index < $items.length; $index++) {
    const { expression, scope } = $items[$index];
    {
      const connectives = operationsIn(expression).filter((operation) => !isComparison(operation));
      for (let $items2 = connectives.flatMap((connective) => connective.arguments), $index2 = 0; $index2 < $items2.length; $index2++) {
        const operand = $items2[$index2];
        {
          checker.condition(operand, scope);
        }
      }
    }
  }
  for (let $items = project.scopes, $index = 0; $index < $items.length; $index++) {
    const scope = $items[$index];
    {
      for (const variable of scope.variables.values()) checker.variable(variable);
      if (scope instanceof Target) checker.files(scope);
    }
  }
}
var TypeChecker = class {
  constructor(project) {
    this.project = project;
    this.#survey = new Survey(project.effort);
  }
  #survey;
  /** By property. An item of a variable is judged once, however many targets read it. */
  #recorded = cached(() => /* @__PURE__ */ new Set());
  condition(expression, scope) {
    const items = this.#survey.expand(expression, scope);
    this.#check(items, BOOLEAN, "a condition", scope, expression.span);
  }
  files(target) {
    for (const [list, files] of groupBy(target.files, ({ list: list2 }) => list2)) {
      const what = `a file in ${list}`;
      const names = concatMap(files, (file) => {
        const items = this.#survey.nameOf(file);
        this.#check(items, FILE_NAME, what, file, file.at);
        return items;
      });
      this.#record(list, FILE_NAME, names, files[0].at);
    }
  }
  variable(variable) {
    const { name, owner, property, last } = variable;
    if (!property || property.type === "any") {
      this.#checkLeadingAnchor(variable);
      return;
    }
    const all = this.#survey.valueOfVariable(variable);
    const items = all.filter(({ trail }) => trail?.binding.owner === owner);
    this.#check(items, property, `property ${name}`, owner);
    this.#record(name, property, items, last.name.span);
  }
  #record(name, { type }, all, at) {
    const isPath = type === "path";
    if (!isPath && name !== "libs" && name !== "defines") return;
    const recorded = this.#recorded(name);
    const items = all.filter(({ parts }) => !recorded.has(parts) && recorded.add(parts));
    if (items.length > 0) this.project.report({ kind: "bakefile/items", at, name, isPath, items });
  }
  /** A plain variable that starts with an anchor is taken for a path. */
  #checkLeadingAnchor({ last: { expression, scope, guard, appends }, owner }) {
    const first = expression.kind === "join" ? expression.parts[0] : expression;
    if (guard || appends || !isAnchor(first)) return;
    const items = this.#survey.expand(expression, scope);
    this.#check(items, FILE_NAME, "a path", owner);
  }
  #check(items, property, what, scope, use) {
    for (let $items = items, $index = 0; $index < $items.length; $index++) {
      const item = $items[$index];
      {
        const found = isNull(item) ? void 0 : this.#faultOf(item, property);
        if (!found) continue;
        this.project.effort.spend("record", 1, item.at);
        const { fault, allowed, anchor } = found;
        if (anchor) {
          this.project.report(unknownAnchor(anchor), scope);
          continue;
        }
        const isWholeList = fault === "list";
        const list = isWholeList ? item.trail?.binding.expression.span : void 0;
        const at = use ?? list ?? item.usedAt ?? item.at;
        const value = isWholeList ? textOf(at) : spell(item);
        const written = isWholeList ? void 0 : item.at;
        const reason = { code: "bakefile/type", fault, written };
        this.project.report({ kind: "invalid-value", at, value, what, allowed, reason }, scope);
        if (isWholeList) return;
      }
    }
  }
  #faultOf(item, property) {
    const { type, choices, isList } = property;
    if (item.isInList && !isList) return { fault: "list" };
    const { parts } = item;
    const [first] = parts;
    if (parts.some((part) => part.kind === "open" && part.source === "unknown")) return void 0;
    if (parts.some(({ kind }) => kind === "list")) return { fault: "joined-list" };
    const isJoined = parts.length > 1 || item.ingredients !== void 0;
    if (!isJoined && first?.kind === "open") return void 0;
    if (type === "bool") {
      const isBoolean = !isJoined && (first?.kind === "boolean" || first?.kind === "operation");
      return isBoolean ? void 0 : { fault: "not-boolean" };
    }
    if (type === "string" || type === "path") return textFault(item, type);
    if (isJoined || first?.kind !== "word") return { allowed: choices, fault: "not-one-word" };
    const isOpenEnded = this.project.hasPlugin && choices?.includes("gnu");
    return !choices || isOpenEnded || choices.includes(first.text) ? void 0 : { allowed: choices };
  }
};
function textFault({ parts }, type) {
  if (parts.some(({ kind }) => kind === "boolean")) return { fault: "bare-boolean" };
  if (type === "string") return void 0;
  const anchors = parts.filter((part) => part.kind === "anchor");
  const anchor = anchors.find(({ text: text2 }) => !ANCHORS.includes(text2));
  if (anchor) return { anchor };
  return anchors.length > 1 ? { fault: "two-anchors" } : void 0;
}
function unknownAnchor({ text: value, at }) {
  return { kind: "invalid-value", at, value, what: "an anchor", allowed: ANCHORS };
}

// src/formats/bakefile/resolve/checks/usage.ts
function checkUsage(project, isMentionedElsewhere) {
  const { variables } = project;
  for (let $items = variables, $index = 0; $index < $items.length; $index++) {
    const variable = $items[$index];
    reportLateAppend(project, variable);
  }
  if (!project.knowsAllNames()) return;
  const justified = new Set([...project.consumed].flatMap(ownBindings).map(({ name }) => name));
  const readInTemplates = lazy(() => namesReadInTemplates(project));
  const hasUnknownReader = [...project.targets.values()].some(({ isIncomplete }) => isIncomplete);
  for (let $items = variables, $index = 0; $index < $items.length; $index++) {
    const variable = $items[$index];
    {
      const { name, owner, first } = variable;
      if (hasMeaning(variable) || justified.has(first.name) || owner === project.scope) continue;
      if (owner instanceof Module ? hasUnknownReader : !project.knowsAllNames(owner)) continue;
      if (owner instanceof Module && readInTemplates().has(name)) continue;
      reportUnread(project, variable, isMentionedElsewhere);
    }
  }
  for (const scope of project.targets.values()) {
    const file = scope.isCompiled || scope.isIncomplete ? void 0 : scope.files.find(({ site }) => !site.templates);
    if (file)
      project.report({ kind: "bakefile/stray-property", at: file.at, name: file.list, scope });
  }
}
function hasMeaning({ name, owner, property }) {
  if (owner.kind === "external" && name === "archs") return true;
  return property !== void 0 || isStudioOption(name) || PROJECT_PROPERTIES.has(name);
}
function reportUnread(project, variable, isMentionedElsewhere) {
  const { name, owner, first, last } = variable;
  const at = first.name.span;
  if (first.appends && !first.previous) return;
  const [template] = first.templates ?? [];
  if (ownersOf(name).length === 0) {
    const isExtended = ownBindings(variable).some(({ appends }) => appends);
    if (isExtended || isMentionedElsewhere(name, at.path)) return;
    const { candidates } = owner;
    const hides = first.previous?.name.span;
    project.report({ kind: "bakefile/unread", at, name, candidates, hides }, last.scope);
  } else if (template && owner instanceof Target) {
    project.report(lostInTemplate(first, template, owner));
  } else if (!(owner instanceof Module && isMentionedElsewhere(name, at.path))) {
    project.report({ kind: "bakefile/stray-property", at, name, scope: owner });
  }
}
function lostInTemplate(binding, template, target) {
  const { text: name, span: at } = binding.name;
  const named2 = binding.templates?.at(-1)?.text;
  const appliedAt = target.node.parents.find((base) => base.name.text === named2)?.span ?? target.at;
  const from = `template ${quote(template.text)}`;
  const isTolerated = isReadByAccident(name, target);
  return {
    kind: "loss",
    ...lossOf(binding, "bakefile/no-property"),
    handover: { element: name, from, to: target.label, at, isTolerated },
    reason: { code: "bakefile/other-target-type", name, target, appliedAt }
  };
}
function namesReadInTemplates({ templates }) {
  const expressions = allExpressions([...templates.values()].map(({ node }) => node));
  const references = expressions.filter((expression) => expression.kind === "reference");
  return new Set(references.map((reference) => nameOfReference(reference).text));
}
function reportLateAppend(project, variable) {
  const { lastCopy: copy } = variable;
  if (!copy || copy.of === variable.last) return;
  const bindings = ownBindings(variable);
  const late = bindings.slice(bindings.indexOf(copy.of) + 1).find(({ appends }) => appends);
  if (late) project.report({ kind: "loss", ...missedBy(late, copy) });
}

// src/formats/bakefile/tables/demands.ts
var ANY_OPEN = ["config", "arch", "setting"];
var CONSTANT = { choice: ANY_OPEN, text: ANY_OPEN };
var MAKE_TEXT = { choice: ["arch"], text: ["arch"] };
var MAKE_ITEMS = { ...MAKE_TEXT, whole: ["config", "setting"] };
var MAKE_SWITCH = { text: ANY_OPEN, ignoresChoice: true };
var PER_CONFIGURATION = { choice: ["setting"] };
var PER_PROJECT = { choice: ANY_OPEN };
var MAKE = MAKEFILE_TOOLSETS;
var MAKE_BUT_OSX = MAKE.filter((toolset) => toolset !== "gnu-osx");
var STUDIO = STUDIO_TOOLSETS;
var MSBUILD = MSBUILD_TOOLSETS;
var VCPROJ = VCPROJ_TOOLSETS;
var DEMANDS = [
  [TOOLSETS, "target", "deps", CONSTANT],
  [MAKE, "module", "%.makefile", CONSTANT],
  [MAKE, "setting", "default help", MAKE_TEXT],
  [MAKE, "action", "commands inputs", MAKE_ITEMS],
  [MAKE, "action", "outputs", { ...MAKE_ITEMS, choice: ANY_OPEN }],
  [MAKE, "binary", "basename extension", MAKE_TEXT],
  [MAKE, "binary", "outputdir", MAKE_ITEMS],
  [MAKE, "compiling", "defines includedirs compiler-options", MAKE_ITEMS],
  [MAKE, "compiling", "warnings", CONSTANT],
  [MAKE, "compiling", "multithreading", MAKE_SWITCH],
  [MAKE, "compiling-c", "c-compiler-options", MAKE_ITEMS],
  [MAKE, "compiling-cxx", "cxx-compiler-options", MAKE_ITEMS],
  [MAKE, "linking", "libs libdirs link-options", MAKE_ITEMS],
  [MAKE, "linking-shared", "allow-undefined", MAKE_SWITCH],
  [MAKE, "file-with-commands", "compile-commands dependencies", MAKE_ITEMS],
  [MAKE, "file-with-commands", "outputs", { ...MAKE_ITEMS, ...CONSTANT }],
  [MAKE_BUT_OSX, "compiling", "pic", MAKE_SWITCH],
  [["gnu-osx"], "binary", "archs", CONSTANT],
  [STUDIO, "module", "%.solutionfile", CONSTANT],
  [STUDIO, "binary", "%.guid %.projectfile archs configurations", CONSTANT],
  [STUDIO, "binary", "extension win32-subsystem", PER_PROJECT],
  [STUDIO, "binary", "basename defines includedirs compiler-options", PER_CONFIGURATION],
  [STUDIO, "binary", "c-compiler-options cxx-compiler-options", PER_CONFIGURATION],
  [STUDIO, "binary", "pre-build-commands post-build-commands", PER_CONFIGURATION],
  [STUDIO, "binary", "outputdir win32-crt-linkage", { ...PER_CONFIGURATION, unset: "accepted" }],
  [STUDIO, "binary", "win32-unicode", { ...PER_CONFIGURATION, text: ANY_OPEN, unset: "accepted" }],
  [STUDIO, "binary", "warnings", { ...PER_CONFIGURATION, text: ["setting"], unset: "refused" }],
  [STUDIO, "linking", "libdirs link-options", PER_CONFIGURATION],
  [STUDIO, "linking", "libs", { ...PER_CONFIGURATION, text: ANY_OPEN }],
  [STUDIO, "file-with-commands", "compile-commands compile-message", PER_CONFIGURATION],
  [STUDIO, "file-with-commands", "dependencies", PER_CONFIGURATION],
  [STUDIO, "file-with-commands", "outputs", { ...PER_CONFIGURATION, text: ANY_OPEN }],
  [MSBUILD, "binary", "vs.property-sheets %.option.* %.option.Configuration.*", PER_CONFIGURATION],
  [
    MSBUILD,
    "binary",
    "%.option.ClCompile.* %.option.Link.* %.option.Manifest.*",
    PER_CONFIGURATION
  ],
  [MSBUILD, "binary", "%.option.Globals.*", PER_PROJECT],
  [MSBUILD, "compiled-file", "%.option.ClCompile.*", PER_PROJECT],
  [VCPROJ, "binary", "%.option.*", PER_PROJECT],
  [VCPROJ, "binary", "%.option.VCCLCompilerTool.*", PER_CONFIGURATION],
  [VCPROJ, "linking-itself", "%.option.VCLinkerTool.*", PER_CONFIGURATION],
  [VCPROJ, "compiled-file", "%.option.VCCLCompilerTool.*", PER_PROJECT]
];
var demandsOf = cached((toolset) => {
  const rows = DEMANDS.filter(([toolsets]) => toolsets.includes(toolset));
  const entries = rows.flatMap(
    ([, use, names, demand]) => words(names.replaceAll("%", toolset)).map((name) => ({ name, use, demand }))
  );
  return groupBy(entries, ({ name }) => name);
});
function demandOn(name, toolset, uses) {
  const pattern = isStudioOption(name) ? name.replace(/[^.]*$/, "*") : name;
  const entries = demandsOf(toolset).get(pattern);
  return entries?.find(({ use }) => uses?.includes(use) ?? true)?.demand;
}

// src/formats/bakefile/resolve/values/evaluator.ts
var Evaluator = class _Evaluator extends Expander {
  constructor(circumstances, effort, baked) {
    super(effort);
    this.circumstances = circumstances;
    this.mostExceptions = 8;
    this.#decisions = /* @__PURE__ */ new Map();
    const { toolset, config } = circumstances;
    this.#baked = config === void 0 ? void 0 : baked ?? new _Evaluator({ toolset });
    this.#isForMake = MAKEFILE_TOOLSETS.includes(toolset ?? "");
  }
  #decisions;
  /** Given a configuration: the values as Bakefile has them, before it or make chooses one. */
  #baked;
  #isForMake;
  /** The items of a property, without nulls. */
  itemsOf(scope, name) {
    const isSwitch = this.#baked && demandOn(name, this.circumstances.toolset ?? "")?.ignoresChoice;
    const branches = isSwitch ? this.#baked.itemsOf(scope, name) : [];
    if (branches.some(({ conditions }) => isLeftOpen(awaitedBy(conditions)))) {
      return [branches.reduce((a, b) => spell(a) === "true" ? a : b)];
    }
    const items = this.valueOf(scope, name) ?? [];
    this.effort?.spendOnItems("look", items, scope.at);
    return items.filter((item) => !isNull(item));
  }
  decide(guard) {
    const { outer, expression, scope } = guard;
    this.effort?.spend("look", 1, expression.span);
    return getOrAdd(
      this.#decisions,
      this.#keyOf(guard),
      () => this.#all([() => outer ? this.decide(outer) : true, () => this.#test(expression, scope)])
    );
  }
  /** Whether a target or setting is part of the build. */
  includes({ guard }) {
    return guard ? this.decide(guard) : true;
  }
  includesFile(file) {
    if (file.listed.conditions.length === 0) return this.includes(file);
    const tests = file.listed.conditions.map(({ guard, isNegated }) => () => {
      const truth = this.decide(guard);
      return isNegated ? not(truth) : truth;
    });
    return this.#all([() => this.includes(file), ...tests]);
  }
  fill(open) {
    const { source } = open;
    const text2 = source === "setting" || source === "unknown" ? void 0 : this.circumstances[source];
    return text2 === void 0 ? open : { kind: "word", text: text2, source };
  }
  /** The default is filled in before a configuration is chosen, or not at all. */
  takesDefault(variable) {
    return this.#baked ? this.#baked.takesDefault(variable) : super.takesDefault(variable);
  }
  /** The macro for negation in a generated makefile never yields true. */
  operate(operation, scope) {
    const { name, span: negation } = operation;
    if (!this.#isForMake || !name.text.startsWith("!")) return this.#outcome(operation, scope);
    if (this.#baked && isLeftOpen(this.#baked.operate(operation, scope))) return false;
    const truth = this.#outcome(operation, scope);
    return typeof truth === "boolean" ? truth : truth.map((open) => ({ negation, ...open }));
  }
  /** Targets share what the built-ins decide. What stays open has a place, so only its template's do. */
  #keyOf(guard) {
    const text2 = textOnBuiltins(guard);
    if (text2 === void 0) return guard;
    const { toolset, config, arch } = this.circumstances;
    return toolset && config && arch ? text2 : guard.expression;
  }
  #outcome({ name, arguments: operands, span }, scope) {
    this.effort?.spend("evaluation", 1, span);
    const tests = operands.map((operand) => () => this.#test(operand, scope));
    switch (name.text) {
      case "&&":
        return this.#all(tests);
      case "||":
        return any(tests.map((test) => test()));
      case "!":
        return not(this.#all(tests));
      default: {
        const truth = areEqual(operands.map((operand) => this.expand(operand, scope)));
        return name.text === "==" ? truth : not(truth);
      }
    }
  }
  #test(expression, scope) {
    this.effort?.spend("evaluation", 1, expression.span);
    const items = this.expand(expression, scope);
    const awaited = openIn(items);
    if (awaited.length > 0) return awaited;
    const [item, ...others] = items.filter((candidate) => !isNull(candidate));
    if (!item) return false;
    const isBoolean = item.parts.every(({ kind }) => kind === "boolean" || kind === "operation");
    return isBoolean && others.length === 0 ? spell(item) === "true" : [UNKNOWN];
  }
  /**
   * Bakefile reads `&&` from the left, and gives up at the first open operand even if a later one is
   * false. That matters while it generates; once the configuration is chosen, only the outcome does.
   */
  #all(tests) {
    const awaited = [];
    for (let $items = tests, $index = 0; $index < $items.length; $index++) {
      const test = $items[$index];
      {
        const truth = test();
        if (typeof truth !== "boolean") awaited.push(...truth);
        else if (!truth && (awaited.length === 0 || this.circumstances.config)) return false;
      }
    }
    return awaited.length === 0 || distinct(awaited);
  }
};
var textOnBuiltins = weaklyCached(({ expression, scope, outer }) => {
  const isBuiltin2 = (reference) => {
    const { text: name } = nameOfReference(reference);
    return PROJECT_PROPERTIES.has(name) && !scope.lookup(name);
  };
  if (!(scope instanceof Target) || !referencesIn(expression).every(isBuiltin2)) return void 0;
  const around = outer ? textOnBuiltins(outer) : "";
  return around === void 0 ? void 0 : `${around}\0${textOf(expression.span)}`;
});
function any(truths) {
  if (truths.includes(true)) return true;
  const awaited = truths.flatMap((truth) => typeof truth === "boolean" ? [] : truth);
  return awaited.length > 0 && distinct(awaited);
}
function not(truth) {
  return typeof truth === "boolean" ? !truth : truth;
}
function openIn(items) {
  return distinct(concatMap(items, (item) => [...awaitedBy(item.conditions), ...openParts(item)]));
}
function areEqual(sides) {
  const awaited = openIn(concatMap(sides, (side) => side));
  if (awaited.length > 0) return awaited;
  return new Set(sides.map(signature)).size === 1;
}
function signature(items) {
  const isList = items.some(({ isInList }) => isInList);
  const present = isList ? asList(items) : items.filter((item) => !isNull(item));
  const values = present.map((item) => {
    const isText = item.parts.every(({ kind }) => kind !== "boolean" && kind !== "operation");
    const text2 = spell(item);
    return `${String(isList)} ${String(isText)} ${text2.length} ${text2}`;
  });
  return values.join();
}

// src/formats/bakefile/resolve/generate/demands.ts
var Demands = class {
  constructor(selection, scope) {
    this.selection = selection;
    this.scope = scope;
  }
  /** Whether the thing exists must not depend on these. */
  presence(what, of, truth, names) {
    const open = typeof truth === "boolean" ? void 0 : this.#undecided(truth, names, of.guard);
    if (open)
      this.report({ what, name: of.name, open }, placeOf(this.selection, of.guard) ?? of.at);
  }
  /** Returns whether the variable meets the demand. */
  property(variable, { choice: choice2 = [], whole = [], text: text2 = [] }) {
    const { name, property } = variable;
    const { facts, evaluator, project } = this.selection;
    const before = facts.length;
    const all = evaluator.valueOfVariable(variable);
    project.effort.spendOnItems("look", all, this.scope.at);
    const items = all.filter(
      ({ conditions, parts }) => conditions.length > 0 || !parts.every(isPlainWord)
    );
    if (property?.isList) this.#replacement(name, variable, whole);
    else this.choice(name, whole, items.map(withoutChoiceOfParts));
    const isReplaced = facts.length > before;
    this.choice(
      name,
      choice2.filter((open) => !(isReplaced && whole.includes(open))),
      items
    );
    this.text(name, text2, items);
    return facts.length === before;
  }
  /** Which of the items there are must not depend on these. */
  choice(name, names, items) {
    for (let $items = names.length > 0 ? items : [], $index = 0; $index < $items.length; $index++) {
      const { conditions } = $items[$index];
      {
        for (let $items2 = conditions, $index2 = 0; $index2 < $items2.length; $index2++) {
          const { guard, awaits } = $items2[$index2];
          {
            const open = this.#undecided(awaits, names, guard);
            const at = open && placeOf(this.selection, guard);
            if (!open || !at) continue;
            const others = conditions.filter((other) => !firstOf(other.awaits, names));
            if (this.#isWrittenOut(others)) {
              this.report({ what: "property", name, open }, at);
            }
          }
        }
      }
    }
  }
  /** The toolset writes these items out, so they must hold none of these, nor an anchor it lacks. */
  text(name, names, items) {
    for (let $items = items, $index = 0; $index < $items.length; $index++) {
      const item = $items[$index];
      {
        if (item.parts.every(isPlainWord)) continue;
        this.selection.project.effort.spend("item", 1, item.at);
        const isFilledIn = item.conditions.length > 0 && !this.selection.writesMakefiles;
        const left = openParts(item).filter(
          ({ source }) => !isFilledIn || !PROJECT_PROPERTIES.has(source)
        );
        const open = firstOf(left, names);
        const losesToolset = this.#losesToolset(name, item);
        const anchors = item.parts.filter((part) => part.kind === "anchor").filter((anchor) => this.#lacks(anchor));
        if (!open && !losesToolset && anchors.length === 0) continue;
        if (!this.#isWrittenOut(item.conditions)) continue;
        if (open) this.#reportItem({ what: "text", name, open }, item);
        if (losesToolset) this.#reportItem({ what: "toolset", name }, item);
        for (let $items2 = anchors, $index2 = 0; $index2 < $items2.length; $index2++) {
          const anchor = $items2[$index2];
          this.#reportAnchor(anchor);
        }
      }
    }
  }
  report(construct, at, formerly) {
    const { writesMakefiles } = this.selection;
    this.selection.report(
      { kind: "bakefile/unsupported", at, construct, writesMakefiles, formerly },
      this.scope
    );
  }
  /** A Visual Studio project has only the items of its own configurations and platforms. */
  #isWrittenOut(conditions) {
    if (isUnknown(awaitedBy(conditions))) return false;
    const target = targetOf(this.scope);
    if (conditions.length === 0 || !target || this.selection.writesMakefiles) return true;
    return this.selection.instancesOf(target).some(
      (instance) => conditions.every(({ guard, isNegated }) => instance.decide(guard) !== isNegated)
    );
  }
  /** Visual Studio never gets to a later operand if each configuration and platform settles the matter. */
  #undecided(awaited, names, guard) {
    const open = firstOf(awaited, names);
    const target = targetOf(this.scope);
    const isBehindBuiltin = open?.source === "setting" && open !== awaited[0];
    if (!isBehindBuiltin || !guard || !target || this.selection.writesMakefiles) return open;
    const instances = this.selection.instancesOf(target);
    return instances.some((instance) => isLeftOpen(instance.decide(guard))) ? open : void 0;
  }
  /** A built-in or a setting on its own is at fault where it is used, and not where it is defined. */
  #reportItem(construct, { at, parts, usedAt, ingredients }) {
    const isBare = !ingredients && parts.every(({ kind }) => kind !== "operation");
    if (isBare && usedAt)
      this.report(construct, usedAt, [{ rule: "bakefile/unsupported-by-toolset", at }]);
    else this.report(construct, at);
  }
  /** Items may be added to a list depending on these, but it must not be replaced as a whole. */
  #replacement(name, start, names) {
    const variables = new Set(names.length > 0 ? [start] : []);
    for (const { last } of variables) {
      for (const { appends, guard, expression, scope, name: written } of contributing(last)) {
        const truth = appends || !guard || this.selection.evaluator.decide(guard);
        if (truth === false) continue;
        const open = truth === true ? void 0 : firstOf(truth, names);
        if (open) this.report({ what: "replacement", name, open }, written.span);
        const isAlias = truth === true && !appends && expression.kind === "reference";
        const source = isAlias ? scope.lookup(nameOfReference(expression).text) : void 0;
        if (source) variables.add(source);
        break;
      }
    }
  }
  /** Lists are expanded before the toolset is chosen, and `$(toolset)` in them is never filled in. */
  #losesToolset(name, { parts }) {
    if (this.selection.writesMakefiles || !this.scope.properties.get(name)?.isList) return false;
    return parts.some((part) => part.kind === "word" && part.source === "toolset");
  }
  #lacks(anchor) {
    const { selection, scope } = this;
    if (anchor.text === "@top_builddir") return !selection.writesMakefiles;
    if (anchor.text === "@srcdir") return isWrittenInSetting(selection.project, scope, anchor);
    return !ANCHORS.includes(anchor.text);
  }
  #reportAnchor(anchor) {
    const { selection, scope } = this;
    if (anchor.text === "@top_builddir") this.report({ what: "top-builddir" }, anchor.at);
    else if (anchor.text === "@srcdir") this.report({ what: "setting-srcdir" }, anchor.at);
    else selection.report({ ...unknownAnchor(anchor), reason: "bakefile/stray-at-sign" }, scope);
  }
};
function placeOf({ evaluator }, innermost) {
  return guardsOf(innermost).find((guard) => evaluator.decide(guard) !== true)?.expression.span;
}
function isWrittenInSetting({ effort }, { kind, variables }, { at }) {
  const bindings = kind === "setting" ? concatMap(variables.values(), ownBindings) : [];
  effort.spend("look", bindings.length, at);
  return bindings.some(({ expression }) => contains(expression.span, at));
}
function withoutChoiceOfParts(item) {
  return { ...item, conditions: item.conditions.filter(({ isInPart }) => !isInPart) };
}
function firstOf(awaited, names) {
  return isUnknown(awaited) ? void 0 : awaited.find(({ source }) => names.includes(source));
}

// src/formats/bakefile/resolve/generate/dependencies.ts
function dependenciesOf({ evaluator, project }, from) {
  if (!hasDependencies(from)) return [];
  return mapPresent(evaluator.itemsOf(from, "deps"), (item) => {
    const name = plainText(item);
    return name === void 0 ? void 0 : { item, name, named: project.targets.get(name) };
  });
}
function linkedTargets(selection) {
  const librariesOf = (target) => mapPresent(
    dependenciesOf(selection, target),
    ({ item, named: named2 }) => named2?.kind === "library" && item.conditions.length === 0 ? named2 : void 0
  );
  return closure(
    selection.generated.filter(({ isLinked }) => isLinked),
    librariesOf
  );
}
var DependencyRecorder = class {
  #last;
  add(selection) {
    if (this.#last && resolveAlike(this.#last.selection, selection)) {
      for (let $items = this.#last.facts, $index = 0; $index < $items.length; $index++) {
        const fact = $items[$index];
        selection.report(fact);
      }
      return;
    }
    const before = selection.facts.length;
    recordDependencies(selection);
    this.#last = { selection, facts: selection.facts.slice(before) };
  }
};
function resolveAlike(a, b) {
  const isFixed = ({ isCompiled, variables }) => {
    const deps = variables.get("deps");
    return isCompiled && (!deps || isLiteral(deps));
  };
  const targets = [...a.targets.values()];
  return areSame(targets, [...b.targets.values()]) && areSame(a.generated, b.generated) && targets.every(isFixed);
}
function recordDependencies(selection) {
  const { project } = selection;
  const generated = selection.generated.filter(hasDependencies);
  const edgesOf2 = cached((target) => resolveDependencies(selection, target));
  const edgesFrom = (starts, next) => concatMap(
    closure(starts, (target) => next(target).map(({ to }) => to)),
    next
  );
  const toLibraries = (target) => edgesOf2(target).filter(({ to }) => to.kind === "library");
  const programs = generated.filter(({ isLinked }) => isLinked);
  const linked = { edges: edgesFrom(programs, toLibraries), mergesTangles: true };
  const refused = lazy(
    () => new Set(cyclesIn(linked).flatMap(({ edges }) => edges.map(({ from }) => from)))
  );
  const all = {
    edges: edgesFrom(generated, edgesOf2),
    mergesTangles: true,
    verdictOn: (cycle) => cycle.slice(-1).some(({ from, to }) => refused().has(from) || refused().has(to)) ? void 0 : { outcome: "accepted" }
  };
  for (let $items = [linked, all], $index = 0; $index < $items.length; $index++) {
    const graph = $items[$index];
    selection.report({ kind: "graph", at: project.scope.at, graph });
  }
}
function hasDependencies({ variables }) {
  return variables.has("deps");
}
function resolveDependencies(selection, from) {
  const { project, targets, writesMakefiles } = selection;
  return concatMap(dependenciesOf(selection, from), ({ item, name, named: named2 }) => {
    if (item.ingredients || item.conditions.length > 0) return [];
    const { at } = item;
    const to = targets.get(name);
    if (to) {
      selection.report({
        kind: "reference",
        role: "name",
        at,
        what: "target",
        name,
        target: to.at
      });
      const what = to.kind === "action" && obstacleBetween(selection, from, to);
      if (what) new Demands(selection, from).report({ what, name }, at);
      return [{ relation: "depends", from, to, at }];
    }
    if (!from.isCompiled && !writesMakefiles) return [];
    const reference = { kind: "reference", role: "name", at, what: "target", name };
    const particulars = named2 ? { reason: { code: "bakefile/not-built", target: named2 } } : { candidates: { [Symbol.iterator]: () => project.targets.keys() } };
    const use = at.start === at.end && item.usedAt;
    const moved = use && { at: use, formerly: [{ rule: "unknown-reference", at, key: name }] };
    selection.report({ ...reference, ...particulars, ...moved, target: project.absence() }, from);
    return [];
  });
}
function obstacleBetween({ writesMakefiles, evaluator, project }, from, action) {
  if (!writesMakefiles) return from.isCompiled ? "action" : void 0;
  const isPhony = project.knowsAllNames(action) && evaluator.itemsOf(action, "outputs").length === 0;
  return isPhony && action.module !== from.module ? "foreign-action" : void 0;
}

// src/formats/bakefile/resolve/values/paths.ts
function showPath(item, project) {
  const located = locate(item, project);
  return located ? joinPath(...located) : spell(item);
}
function spellPath(item, project) {
  const [folder, rest] = locate(item, project) ?? ["", spell(item)];
  const prefix = relativePath(project.srcdirOf(project.root.source.path), folder);
  return `${prefix}/${rest}`.split("/").filter(Boolean).join("/");
}
function locate({ parts, at }, project) {
  if (parts[0]?.kind === "open") return void 0;
  const anchor = parts.find(({ kind }) => kind === "anchor");
  if (!anchor) return [project.srcdirOf(at.path), spell({ parts })];
  const folder = folderOfAnchor(anchor, project);
  const index = parts.indexOf(anchor);
  const after2 = spell({ parts: parts.slice(index + 1) }).replace(/^\//, "");
  return folder === void 0 ? void 0 : [folder, spell({ parts: parts.slice(0, index) }) + after2];
}
function knownPath(item, project) {
  return isKnownPath(item, project) ? showPath(item, project) : void 0;
}
function isKnownPath(item, project) {
  return item.parts.every(
    (part, index) => part.kind === "word" || index === 0 && folderOfAnchor(part, project) !== void 0
  );
}
function showText(item, project) {
  if (item.parts[0]?.kind === "anchor") return showPath(item, project);
  return item.parts.map((part) => folderOfAnchor(part, project) ?? part.text).join("");
}
function extensionOf(item) {
  const known = item.parts.findLastIndex(({ kind }) => kind !== "word" && kind !== "anchor") + 1;
  const ending = spell({ parts: item.parts.slice(known) });
  const dot = ending.lastIndexOf(".");
  if (dot > ending.lastIndexOf("/")) return ending.slice(dot + 1);
  return known === 0 ? "" : void 0;
}
function folderOfAnchor(part, project) {
  if (part.kind !== "anchor") return void 0;
  if (part.text === "@srcdir") return project.srcdirOf(part.at.path);
  return part.text === "@top_srcdir" ? project.srcdirOf(project.root.source.path) : void 0;
}

// src/formats/bakefile/resolve/generate/outputs.ts
var FILE_NAME_PARTS = ["outputdir", "basename", "extension"];
var OutputChecker = class {
  constructor(toolsets) {
    this.toolsets = toolsets;
  }
  #writers = /* @__PURE__ */ new Map();
  #spellers = /* @__PURE__ */ new Map();
  #conflicting = { refused: /* @__PURE__ */ new Set(), accepted: /* @__PURE__ */ new Set() };
  add(selection) {
    const { project, toolset } = selection;
    const { refused } = this.#conflicting;
    if (!project.knowsAllNames() || refused.size === project.modules.length) return;
    for (let $items = selection.modules, $index = 0; $index < $items.length; $index++) {
      const module = $items[$index];
      {
        for (let $items2 = outputsOf(selection, module), $index2 = 0; $index2 < $items2.length; $index2++) {
          const { path, spelling, property, setAt } = $items2[$index2];
          {
            const at = setAt ?? this.#placeIn(module, toolset);
            const second = { toolset, module: module.path, at };
            const writer = getOrAdd(this.#writers, path, () => second);
            const speller = getOrAdd(this.#spellers, spelling, () => second);
            const outcome = speller === second ? "accepted" : "refused";
            const first = speller === second ? writer : speller;
            const alike = this.#conflicting[outcome];
            if (first === second || refused.has(module) || alike.has(module)) continue;
            alike.add(module);
            project.report({
              kind: "bakefile/output-conflict",
              at,
              outcome,
              path,
              property,
              first,
              second
            });
          }
        }
      }
    }
  }
  #placeIn(module, toolset) {
    const named2 = this.toolsets.get(toolset);
    return named2?.path === module.path ? named2 : module.at;
  }
};
function outputsOf(selection, module) {
  const { toolset, evaluator } = selection;
  if (selection.writesMakefiles) return outputOf(selection, module, `${toolset}.makefile`);
  const versioned = toolset === "msvs" ? VERSIONED_SOLUTIONS : [];
  const several = versioned.flatMap((name) => outputOf(selection, module, name));
  const solutions = several.length ? several : outputOf(selection, module, `${toolset}.solutionfile`);
  const [wanted] = evaluator.itemsOf(module, `${toolset}.generate-solution`);
  const property = `${toolset}.projectfile`;
  const projects = concatMap(
    module.targets.values(),
    (target) => target.isCompiled && selection.targets.has(target.name) ? projectOf(selection, target, property, solutions[0]) : []
  );
  return wanted && spell(wanted) === "true" ? [...solutions, ...projects] : projects;
}
function projectOf(selection, target, property, solution) {
  const { toolset, evaluator, project } = selection;
  const isSet = target.lookup(property) && evaluator.itemsOf(target, property).some(({ trail }) => trail);
  if (isSet) return outputOf(selection, target, property);
  if (!solution || target.variables.has(solution.property)) return [];
  project.effort.spendOnText(solution.spelling, target.at);
  const name = `${target.name}.${projectExtension(toolset)}`;
  const path = joinPath(folderOf(solution.path), name);
  const spelling = childPath(folderOf(solution.spelling), name);
  return [{ path, spelling, property, setAt: solution.setAt }];
}
function outputOf({ evaluator, project }, scope, property) {
  return evaluator.itemsOf(scope, property).flatMap((item) => {
    const path = item.conditions.length > 0 ? void 0 : knownPath(item, project);
    const spelling = spellPath(item, project);
    return path === void 0 ? [] : [{ path, spelling, property, setAt: item.trail && item.at }];
  });
}
function checkMakeTargets(selection) {
  if (!selection.writesMakefiles || !selection.project.knowsAllNames()) return;
  const modules = new Set(selection.modules);
  const binaries = groupBy(
    selection.generated.filter((target) => target.isCompiled && !target.isIncomplete),
    ({ module }) => module
  );
  for (const module of modules) {
    const own = binaries.get(module) ?? [];
    if (module.submodules.length === 0 && !own.some(setsFileName)) continue;
    const makers = /* @__PURE__ */ new Map();
    const add = (key, name, second) => {
      const first = getOrAdd(makers, key, () => second);
      if (first !== second)
        selection.report({ kind: "bakefile/make-clash", at: second.at, name, first, second });
    };
    for (let $items = module.submodules.filter(
      (other) => modules.has(other)
    ), $index = 0; $index < $items.length; $index++) {
      const { name, path, at, includedAt } = $items[$index];
      {
        add(`@builddir/${name} program`, name, {
          label: `submodule ${quote(path)}`,
          at: includedAt ?? at
        });
      }
    }
    for (let $items = own, $index = 0; $index < $items.length; $index++) {
      const target = $items[$index];
      {
        const parts = concatMap(FILE_NAME_PARTS, (part) => selection.evaluator.itemsOf(target, part));
        const [directory, name, ...ending] = parts;
        if (!directory || !name || parts.some(({ conditions }) => conditions.length > 0)) continue;
        const file = `${showPath(directory, selection.project)}/${[name, ...ending].map(spell).join("")}`;
        add(`${file} ${target.kind}`, spell(name), { label: target.label, at: name.at });
      }
    }
  }
}
function setsFileName(target) {
  return FILE_NAME_PARTS.some((part) => target.lookup(part));
}

// src/formats/bakefile/resolve/generate/files.ts
var NO_FILES = { all: [], unusual: [], extensions: /* @__PURE__ */ new Set() };
function selectFiles(target, evaluator, earlier = NO_FILES) {
  const all = [];
  for (let $items = target.files, $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    {
      const presence = evaluator.includesFile(file);
      for (let $items2 = presence === false ? [] : evaluator.nameOf(file), $index2 = 0; $index2 < $items2.length; $index2++) {
        const name = $items2[$index2];
        {
          if (name.parts.length === 0 || name.isInList) continue;
          const twin = earlier.all[all.length];
          const isSame = twin?.file === file && twin.name === name && twin.presence === presence;
          all.push(isSame ? twin : { file, name, presence });
        }
      }
    }
  }
  return areSame(all, earlier.all) ? earlier : classified(all);
}
function classified(all) {
  const unusual = [];
  const extensions = /* @__PURE__ */ new Set();
  for (let $items = all, $index = 0; $index < $items.length; $index++) {
    const selected = $items[$index];
    {
      const { list, variables } = selected.file;
      const isCompiled = list === "sources" && !variables.has("compile-commands");
      const extension = isCompiled ? extensionOf(selected.name) ?? "" : void 0;
      if (extension !== void 0) extensions.add(extension);
      const isCommon = extension === void 0 || COMMON_EXTENSIONS.includes(extension);
      if (!isCommon || !isPlain2(selected)) unusual.push(selected);
    }
  }
  return { all, unusual, extensions };
}
function isPlain2({ file, name, presence }) {
  const isFixed = name === file.item && name.parts.every(isPlainWord);
  return isFixed && presence === true && file.variables.size === 0;
}

// src/formats/bakefile/resolve/generate/selection.ts
var Selection = class {
  constructor(project, evaluator, isNamed, previous) {
    this.project = project;
    this.evaluator = evaluator;
    this.previous = previous;
    this.facts = [];
    this.#reported = cached(() => /* @__PURE__ */ new Set());
    this.#files = /* @__PURE__ */ new Map();
    /** Targets with the same configurations and platforms get the very same list. */
    this.#lists = /* @__PURE__ */ new Map();
    this.#listsByVariables = cached(() => /* @__PURE__ */ new Map());
    this.#instances = cached(
      (config) => cached(
        (arch) => new Evaluator({ toolset: this.toolset, config, arch }, this.project.effort, this.evaluator)
      )
    );
    this.toolset = evaluator.circumstances.toolset ?? "";
    this.writesMakefiles = makefileName(this.toolset) !== void 0;
    const isBuilt = (target) => this.evaluator.includes(target) !== false;
    const takesPart = (module) => (module.submodules.length > 0 || [...module.targets.values()].some(isBuilt)) && (!isNamed || this.#namesToolset(module));
    this.modules = project.modules.filter((module, index) => index === 0 || takesPart(module));
    const targets = this.modules.flatMap((module) => [...module.targets.values()]);
    this.targets = new Map(targets.filter(isBuilt).map((target) => [target.name, target]));
    this.generated = [...this.targets.values()].filter(
      (target) => isCertain(this.evaluator.includes(target)) && (target.isCompiled || target.kind === "external" || this.writesMakefiles)
    );
  }
  #reported;
  filesOf(target) {
    if (target.files.length === 0) return NO_FILES;
    return getOrAdd(this.#files, target, () => {
      const earlier = this.previous && this.previous.#files.get(target);
      return selectFiles(target, this.evaluator, earlier);
    });
  }
  #files;
  /** The target's values in each of its configurations, and for Visual Studio on each platform. */
  instancesOf(target) {
    const byArchs = this.#listsByVariables(target.lookup("configurations"));
    return getOrAdd(byArchs, target.lookup("archs"), () => this.#listInstances(target));
  }
  #listInstances(target) {
    const { writesMakefiles, project } = this;
    const listed = (name) => writesMakefiles ? [] : mapPresent(this.evaluator.itemsOf(target, name), plainText);
    const [ownConfigs, ownArchs] = [listed("configurations"), listed("archs")];
    return getOrAdd(this.#lists, JSON.stringify([ownConfigs, ownArchs]), () => {
      const configs = new Set(writesMakefiles ? project.configurationNames : ownConfigs);
      const archs = [...new Set(ownArchs.length > 0 ? ownArchs : ["x86"])];
      project.effort.spend("record", configs.size * archs.length, target.at);
      return concatMap(configs, (config) => archs.map(this.#instances(config)));
    });
  }
  #lists;
  #listsByVariables;
  #instances;
  report(fact, scope) {
    this.project.effort.spend(isSound(fact) ? "evaluation" : "record", 1, fact.at);
    this.facts.push(within(scope, fact));
  }
  /** For a fault of the text itself, however many targets and configurations have it. */
  reportOnce(fact) {
    if (!this.hasReported(fact.kind, fact.at)) this.report(fact);
    this.#reported(fact.kind).add(fact.at);
  }
  hasReported(kind, at) {
    return this.#reported(kind).has(at);
  }
  #namesToolset(module) {
    return this.evaluator.itemsOf(module, "toolsets").some((item) => plainText(item) === this.toolset);
  }
};
function isCertain(presence) {
  return typeof presence === "boolean" ? presence : !isUnknown(presence);
}

// src/formats/bakefile/load/missing-file.ts
function missingFile(workspace, path, written, taken = /* @__PURE__ */ new Set()) {
  const variant = workspace.caseVariant(path);
  const writtenFolder = written.slice(0, written.lastIndexOf("/") + 1);
  const neighbours = workspace.list(folderOf(path)).filter((entry) => entry.kind === "file" && !taken.has(entry.path));
  return {
    candidates: neighbours.map(({ name }) => writtenFolder + name),
    ...variant !== void 0 && { reason: { code: "case-differs", variant } }
  };
}

// src/formats/bakefile/resolve/generate/sources.ts
var NO_PLAIN_PATH = /^\/|^[a-z]:|^-[IL]|[`\\]|\$[({]|\/\/$/i;
function checkSources(selection, finder) {
  for (let $items = selection.generated.filter(({ isCompiled }) => isCompiled), $index = 0; $index < $items.length; $index++) {
    const target = $items[$index];
    {
      const files = selection.filesOf(target);
      for (let $items2 = finder.duplicatesIn(files), $index2 = 0; $index2 < $items2.length; $index2++) {
        const duplicate = $items2[$index2];
        {
          selection.report({ kind: "bakefile/duplicate-source", ...duplicate, target });
        }
      }
      if (!selection.project.knowsAllNames(target)) continue;
      for (let $items2 = files.unusual, $index2 = 0; $index2 < $items2.length; $index2++) {
        const file = $items2[$index2];
        {
          if (isCertain(file.presence)) checkCompilable(selection, target, file);
        }
      }
    }
  }
}
function checkCompilable(selection, target, { file, name }) {
  const { evaluator, toolset } = selection;
  const variable = file.variables.get("compile-commands");
  const commands = variable ? evaluator.itemsOf(file, variable.name) : [];
  if (variable && commands.length > 0) {
    const outputs = evaluator.itemsOf(file, "outputs");
    selection.project.effort.spend("item", commands.length * outputs.length, file.at);
    for (let $items = commands, $index = 0; $index < $items.length; $index++) {
      const command = $items[$index];
      checkCommand(selection, target, command, outputs);
    }
    if (outputs.length > 0) return;
    const at = variable.first.name.span;
    selection.report({ kind: "bakefile/missing-property", at, name: "outputs", of: file }, target);
  } else if (file.list === "sources") {
    const extension = extensionOf(name);
    if (extension === void 0 || sourceExtensions(toolset).includes(extension)) return;
    const path = spell(name);
    selection.report({ kind: "bakefile/uncompilable", at: name.at, path, extension, target });
  }
}
function checkCommand(selection, target, command, outputs) {
  const { at } = command;
  const text2 = spell(command);
  const count = outputs.some((output) => isUnknown(openParts(output))) ? 0 : outputs.length;
  for (const [value, index] of text2.matchAll(/%\((?!(?:in|out)\))(?:out(\d+)|[\w.-]*)\)/g)) {
    if (index !== void 0 && (count === 0 || Number(index) < count)) continue;
    const what = "a placeholder in compile-commands";
    const reason = index ? { code: "bakefile/no-such-output", count } : "bakefile/placeholder";
    selection.report({ kind: "invalid-value", at, value, what, reason }, target);
  }
  const hasSeveral = outputs.filter(({ conditions }) => conditions.length === 0).length > 1;
  if (selection.writesMakefiles && hasSeveral && text2.includes("$@")) {
    new Demands(selection, target).report({ what: "one-output-only" }, at);
  }
}
function findDuplicates({ all }, pathOf) {
  const duplicates = [];
  const byPath = /* @__PURE__ */ new Map();
  for (let $items = all, $index = 0; $index < $items.length; $index++) {
    const second = $items[$index];
    {
      const { file, name, presence } = second;
      if (file.list !== "sources" || name.conditions.length > 0 || !isCertain(presence)) continue;
      const path = pathOf(name);
      const first = byPath.get(path);
      if (!first) byPath.set(path, second);
      else if (first.presence === true || presence === true || haveOneCondition(first, second)) {
        duplicates.push({ at: name.at, path, earlier: first.name.at });
      }
    }
  }
  return duplicates;
}
function haveOneCondition({ file: a }, { file: b }) {
  return a.guard === b.guard && a.listed.conditions.length + b.listed.conditions.length === 0;
}
var SourceFinder = class {
  constructor(project, workspace) {
    this.project = project;
    this.workspace = workspace;
    this.paths = /* @__PURE__ */ new Set();
    /** In the order in which each was last added. */
    this.#lists = /* @__PURE__ */ new Set();
    this.#generated = /* @__PURE__ */ new Set();
    this.duplicatesIn = cached((files) => findDuplicates(files, this.#pathOf));
    this.#pathOf = cached((name) => showPath(name, this.project));
    this.#holdsFiles = cached(
      (folder) => this.workspace.list(folder).some(({ name, kind }) => kind === "file" && !name.startsWith("."))
    );
  }
  #lists;
  #generated;
  add(selection) {
    for (const target of selection.targets.values()) {
      this.#addOutputs(selection, target);
      const files = selection.filesOf(target);
      if (files.all.length === 0) continue;
      for (let $items = files.unusual, $index = 0; $index < $items.length; $index++) {
        const { file } = $items[$index];
        this.#addOutputs(selection, file);
      }
      this.#lists.delete(files);
      this.#lists.add(files);
    }
  }
  #pathOf;
  /** One for each place and path, though many targets may list it. */
  #lookForAll() {
    const absent = /* @__PURE__ */ new Map();
    for (const { all } of this.#lists) {
      for (let $items = all, $index = 0; $index < $items.length; $index++) {
        const { file, name } = $items[$index];
        {
          if (!isKnownPath(name, this.project)) continue;
          const path = this.#pathOf(name);
          this.paths.add(path);
          if (this.workspace.kind(path) !== "missing") continue;
          absent.set(`${placeKey(name.at)}\0${path}`, { file, name, path });
        }
      }
    }
    return absent.values();
  }
  reportMissing() {
    for (const { file, name: item, path } of this.#lookForAll()) {
      const name = spell(item);
      const isOdd = NO_PLAIN_PATH.test(name) || textOf(item.at).includes("\\");
      if (isOdd || this.#generated.has(path)) continue;
      const isSilent = !this.#shouldExist(path);
      this.project.report(
        {
          kind: "reference",
          role: "path",
          target: "missing",
          at: item.at,
          outcome: "accepted",
          what: file.list === "sources" ? "source file" : "header",
          name,
          reason: "bakefile/never-looks",
          ...!isSilent && missingFile(this.workspace, path, name, this.paths),
          sought: { paths: [path], isSilent }
        },
        file
      );
    }
  }
  #addOutputs({ evaluator }, scope) {
    if (!scope.variables.has("outputs")) return;
    for (let $items = evaluator.itemsOf(scope, "outputs"), $index = 0; $index < $items.length; $index++) {
      const output = $items[$index];
      {
        this.#generated.add(showPath(output, this.project));
      }
    }
  }
  /** A folder without files is a checkout or a build product that is not there yet. */
  #shouldExist(path) {
    const { workspace } = this;
    const isExpected = this.#holdsFiles(folderOf(path)) && !workspace.isGitIgnored(path) && !workspace.isInSubmodule(path);
    return isExpected || workspace.caseVariant(path) !== void 0;
  }
  #holdsFiles;
};

// src/formats/bakefile/resolve/generate/outcomes.ts
function checkOutcome(selection, scope, variable, demand) {
  const items = selection.evaluator.valueOfVariable(variable);
  const conditions = concatMap(items, (item) => item.conditions).filter(
    ({ awaits }) => isLeftOpen(awaits)
  );
  if (demand.ignoresChoice) checkSwitch(selection, scope, variable, conditions);
  else checkNegations(selection, conditions);
  const target = targetOf(scope);
  if (!target) return;
  if (demand.unset && conditions.length > 0 && items.some(isNull)) {
    checkDefault(selection, target, variable, demand.unset);
  }
  if (selection.project.knowsAllNames(target)) checkGaps(selection, target, variable);
}
function checkNegations(selection, conditions) {
  const negations = /* @__PURE__ */ new Set();
  for (let $items = conditions, $index = 0; $index < $items.length; $index++) {
    const { awaits } = $items[$index];
    for (let $items2 = awaits, $index2 = 0; $index2 < $items2.length; $index2++) {
      const { negation } = $items2[$index2];
      if (negation) negations.add(negation);
    }
  }
  for (const negation of negations)
    selection.reportOnce({ kind: "bakefile/negation", at: negation, negation });
}
function checkSwitch(selection, scope, variable, conditions) {
  const { name } = variable;
  const items = selection.evaluator.valueOfVariable(variable);
  const byDefault = scope.properties.get(name)?.default === true;
  const meant = new Set(items.map((item) => isNull(item) ? byDefault : spell(item) === "true"));
  const at = placeOf(selection, conditions.at(-1)?.guard);
  if (!at || meant.size < 2) return;
  const value = items.some((item) => spell(item) === "true");
  selection.report({ kind: "bakefile/ignored-condition", at, name, value });
}
function checkDefault(selection, target, { name, last }, outcome) {
  const unset2 = selection.instancesOf(target).find((each) => each.itemsOf(target, name).length === 0);
  if (!unset2 || !selection.project.knowsAllNames(target)) return;
  const instance = describe(selection, target, unset2);
  const { span: at } = last.name;
  if (outcome === "accepted")
    selection.report({ kind: "bakefile/lost-default", at, name, instance });
  else new Demands(selection, target).report({ what: "unset", name, instance }, at);
}
function checkGaps(selection, target, variable) {
  const { name } = variable;
  const kind = "bakefile/unset-part";
  const isNews = (gap) => !selection.hasReported(kind, gap.at) && !/^(?:\/|$)/.test(spell(gap));
  const possible = selection.evaluator.gapsIn(variable).filter(isNews);
  if (possible.length === 0) return;
  for (let $items = [selection.evaluator, ...selection.instancesOf(target)], $index = 0; $index < $items.length; $index++) {
    const evaluator = $items[$index];
    {
      const holds2 = ({ guard, isNegated }) => evaluator.decide(guard) === !isNegated;
      selection.project.effort.spend("look", possible.length, target.at);
      if (!possible.some((gap) => gap.conditions.every(holds2) && isNews(gap))) continue;
      const isBaked = evaluator === selection.evaluator;
      for (let $items2 = evaluator.gapsIn(variable), $index2 = 0; $index2 < $items2.length; $index2++) {
        const gap = $items2[$index2];
        {
          if (gap.conditions.length > 0 || !isNews(gap)) continue;
          const instance = isBaked ? void 0 : describe(selection, target, evaluator);
          selection.reportOnce({ kind, at: gap.at, name, item: gap.at, instance });
        }
      }
    }
  }
}
function describe({ evaluator, writesMakefiles }, target, { circumstances }) {
  const { config = "", arch = "" } = circumstances;
  const hasSeveral = !writesMakefiles && evaluator.itemsOf(target, "archs").length > 1;
  return hasSeveral ? `${config} for ${arch}` : config;
}
function checkReaders(project, selections, isShared) {
  const toolsets = selections.map(({ toolset }) => toolset);
  for (let $items = project.knowsAllNames() ? project.variables : [], $index = 0; $index < $items.length; $index++) {
    const variable = $items[$index];
    {
      const { name, owner, first } = variable;
      const readers = onlyReadersOf(name);
      if (!readers || readers.some((reader) => toolsets.includes(reader))) continue;
      const { span: at } = first.name;
      const target = targetOf(owner);
      const isStray = !isStudioOption(name) && !variable.property;
      if (isStray || project.consumed.has(variable) || isShared(at.path)) continue;
      const hasValue = ({ evaluator, targets }) => (!target || targets.has(target.name)) && evaluator.itemsOf(owner, name).some(({ trail }) => trail?.binding.owner === owner);
      if (selections.some(hasValue))
        project.report({ kind: "bakefile/ignored-by-toolsets", at, name, toolsets });
    }
  }
}

// src/formats/bakefile/resolve/generate/properties.ts
var PropertyChecker = class {
  constructor(selection) {
    this.selection = selection;
  }
  check(scope, uses) {
    for (const variable of scope.variables.values()) this.#checkVariable(scope, variable, uses);
    const { parent } = scope;
    if (!parent || scope instanceof SourceFile || this.#handedDown(parent).length === 0) return;
    const unchecked = this.#uncheckedIn(scope, parent, uses);
    for (const variable of unchecked) {
      if (scope.lookup(variable.name) !== variable) continue;
      unchecked.delete(variable);
      this.#checkVariable(scope, variable, uses);
    }
  }
  #checkVariable(scope, variable, uses) {
    const { selection } = this;
    const { name } = variable;
    selection.project.effort.spend("item", 1, scope.at);
    const isRead = scope.properties.has(name) || isStudioOption(name) || isReadByAccident(name, scope);
    const demand = isRead && demandOn(name, selection.toolset, uses);
    if (!demand) return;
    selection.project.effort.spend("evaluation", 1, scope.at);
    if (isLiteral(variable)) return;
    if (new Demands(selection, scope).property(variable, demand))
      checkOutcome(selection, scope, variable, demand);
  }
  /** Scopes that are used alike have the same faults in what they inherit, and the first is named. */
  #uncheckedIn(scope, parent, uses) {
    const instances = scope instanceof Target ? this.selection.instancesOf(scope) : void 0;
    const key = `${scope.kind} ${uses.join()}`;
    return getOrAdd(
      this.#unchecked(parent)(instances),
      key,
      () => new Set(this.#handedDown(parent))
    );
  }
  #unchecked = cached(
    () => cached(() => /* @__PURE__ */ new Map())
  );
  #handedDown = cached(
    (parent) => visibleVariables(parent).filter(({ name }) => demandOn(name, this.selection.toolset))
  );
};

// src/formats/bakefile/resolve/generate/support.ts
function checkSupport(selection) {
  const { evaluator, writesMakefiles, project, modules, generated } = selection;
  const properties = new PropertyChecker(selection);
  for (let $items = modules, $index = 0; $index < $items.length; $index++) {
    const module = $items[$index];
    properties.check(module, ["module"]);
  }
  for (const setting of project.settings.values()) {
    const presence = evaluator.includes(setting);
    new Demands(selection, setting).presence("setting", setting, presence, ANY_OPEN);
    if (presence === true) properties.check(setting, ["setting"]);
  }
  const linked = linkedTargets(selection);
  for (let $items = generated, $index = 0; $index < $items.length; $index++) {
    const target = $items[$index];
    {
      const demands = new Demands(selection, target);
      const names = writesMakefiles ? ANY_OPEN : ["arch", "setting"];
      demands.presence("target", target, evaluator.includes(target), names);
      if (target.isIncomplete) continue;
      if (target.kind === "external") {
        if (writesMakefiles) demands.report({ what: "external" }, target.at);
        continue;
      }
      properties.check(target, usesOf(selection, target, linked.has(target)));
      checkItems(selection, target, demands);
      if (target.isCompiled) checkFiles(selection, target, demands, properties);
    }
  }
}
function usesOf(selection, target, isLinked) {
  const { isCompiled, kind } = target;
  const { extensions } = isCompiled ? selection.filesOf(target) : NO_FILES;
  const uses = ["target", isCompiled ? "binary" : "action"];
  if (extensions.size > 0) uses.push("compiling");
  if (extensions.has("c")) uses.push("compiling-c");
  if (CXX_EXTENSIONS.some((extension) => extensions.has(extension))) uses.push("compiling-cxx");
  if (isLinked) uses.push("linking");
  if (target.isLinked) uses.push("linking-itself");
  if (target.isLinked && kind !== "program") uses.push("linking-shared");
  return uses;
}
function checkItems({ evaluator, writesMakefiles }, target, demands) {
  const certain = (name) => evaluator.itemsOf(target, name).filter(({ conditions }) => conditions.length === 0);
  if (target.kind === "action") {
    const [, second] = certain("outputs");
    if (second) demands.report({ what: "second-output" }, second.at);
  } else if (!writesMakefiles) {
    for (let $items = certain("archs"), $index = 0; $index < $items.length; $index++) {
      const item = $items[$index];
      {
        if (spell(item) === "arm64") demands.report({ what: "arm64" }, item.at);
      }
    }
  }
}
function checkFiles(selection, target, demands, properties) {
  const { writesMakefiles, evaluator } = selection;
  for (const [file, selected] of groupBy(selection.filesOf(target).unusual, ({ file: file2 }) => file2)) {
    const [{ presence }] = selected;
    const names = selected.map(({ name }) => name);
    const isSource = file.list === "sources";
    if (writesMakefiles || isSource) {
      demands.presence("file", file, presence, writesMakefiles ? ANY_OPEN : ["setting"]);
    }
    if (isSource || !writesMakefiles) {
      const inFolder = writesMakefiles ? ["arch"] : [];
      const varies = names.length > 1 && new Set(names.map((name) => nameOf(spell(name)))).size > 1;
      demands.choice(file.list, varies || !writesMakefiles ? ANY_OPEN : inFolder, names);
      demands.text(file.list, isSource && names.some(hasOpenBasename) ? ANY_OPEN : inFolder, names);
    }
    if (file.variables.size === 0 || !isCertain(presence)) continue;
    const isCompiled = isSource && COMMON_EXTENSIONS.includes(extensionOf(selected[0].name) ?? "");
    if (evaluator.itemsOf(file, "compile-commands").length > 0) {
      properties.check(file, ["file-with-commands"]);
    } else if (isCompiled) properties.check(file, ["compiled-file"]);
  }
}
function hasOpenBasename({ parts }) {
  return parts.findLast(({ kind, text: text2 }) => kind === "open" || text2.includes("/"))?.kind === "open";
}

// src/formats/bakefile/resolve/generate/targets.ts
var EXTERNAL_EXTENSIONS = ["vcproj", "vcxproj", "csproj"];
function checkTargets(selection) {
  const { modules, generated, project } = selection;
  for (let $items = modules, $index = 0; $index < $items.length; $index++) {
    const module = $items[$index];
    checkBuilddir(selection, module);
  }
  const externals = generated.filter(({ kind }) => kind === "external");
  for (let $items = externals, $index = 0; $index < $items.length; $index++) {
    const target = $items[$index];
    checkExternal(selection, target);
  }
  const absence = externals.length > 0 ? "obscured" : project.absence();
  const byList = groupBy(generated, (target) => target.lookup("configurations"));
  for (const [target] of byList.values()) resolveConfigurations(selection, target, absence);
}
function checkBuilddir(selection, module) {
  for (const variable of module.variables.values()) {
    const at = builddirIn(selection, variable);
    if (at) selection.report({ kind: "bakefile/module-builddir", at, name: variable.name });
  }
}
function builddirIn({ evaluator }, { last, owner }) {
  for (const { expression, guard, appends, owner: assigned } of contributing(last)) {
    if (assigned !== owner) break;
    const presence = guard ? evaluator.decide(guard) : true;
    const anchors = withSubexpressions([expression]).filter(isAnchor);
    const builddir = anchors.find(({ value }) => value === "@builddir");
    if (builddir && isCertain(presence)) return builddir.span;
    if (!appends && presence === true) break;
  }
  return void 0;
}
function checkExternal(selection, target) {
  const { evaluator, project } = selection;
  const items = evaluator.itemsOf(target, "file");
  if (items.length === 0 && project.knowsAllNames(target)) {
    const { at } = target;
    selection.report({ kind: "bakefile/missing-property", at, name: "file", of: target });
  }
  for (let $items = project.hasPlugin ? [] : items, $index = 0; $index < $items.length; $index++) {
    const item = $items[$index];
    {
      const extension = extensionOf(item);
      if (extension === void 0 || EXTERNAL_EXTENSIONS.includes(extension)) continue;
      const fault = { at: item.at, value: spell(item), what: "the file of an external target" };
      selection.report({ kind: "invalid-value", ...fault, reason: "bakefile/external-file" }, target);
    }
  }
}
function resolveConfigurations(selection, target, absence) {
  const { evaluator, project, writesMakefiles } = selection;
  for (let $items = evaluator.itemsOf(target, "configurations"), $index = 0; $index < $items.length; $index++) {
    const item = $items[$index];
    {
      const name = item.conditions.length > 0 ? void 0 : plainText(item);
      if (name === void 0 || BUILTIN_CONFIGURATIONS.includes(name)) continue;
      selection.report({
        kind: "reference",
        role: "name",
        at: item.at,
        what: "configuration",
        name,
        target: project.configurations.get(name)?.name.span ?? absence,
        candidates: { [Symbol.iterator]: () => project.configurationNames.values() },
        ...writesMakefiles && { outcome: "accepted", reason: "bakefile/unlisted-configuration" }
      });
    }
  }
}

// src/formats/bakefile/resolve/generate/generate.ts
function generate(project, workspace, options) {
  const { effort } = project;
  const named2 = namedToolsets(project);
  const isNamed = named2.size > 0;
  const given = isNamed || !options.toolset ? [...named2.keys()] : [options.toolset];
  const finder = new SourceFinder(project, workspace);
  const dependencies = new DependencyRecorder();
  const outputs = new OutputChecker(named2);
  const selections = [];
  for (let $items = given.filter((one) => TOOLSETS.includes(one)), $index = 0; $index < $items.length; $index++) {
    const toolset = $items[$index];
    {
      const evaluator = new Evaluator({ toolset }, effort);
      const selection = new Selection(project, evaluator, isNamed, selections.at(-1));
      for (const { at, files } of selection.targets.values()) {
        effort.spend("scope", 1, at);
        effort.spend("file", files.length, at);
      }
      checkTargets(selection);
      checkSources(selection, finder);
      dependencies.add(selection);
      checkSupport(selection);
      checkMakeTargets(selection);
      outputs.add(selection);
      finder.add(selection);
      selections.push(selection);
    }
  }
  if (selections.length === 0) finder.add(new Selection(project, new Evaluator({}, effort), false));
  finder.reportMissing();
  const setsToolsets = project.modules.some(({ variables }) => variables.has("toolsets"));
  if (!setsToolsets && !options.toolset && !project.isIncomplete) {
    project.report({ kind: "bakefile/no-toolsets", at: project.scope.at });
  }
  return { toolsets: [...named2.keys()], selections, paths: finder.paths };
}
function namedToolsets(project) {
  const { modules } = project;
  const evaluator = new Evaluator({});
  const named2 = /* @__PURE__ */ new Map();
  for (let $items = modules.filter(({ variables }) => variables.has("toolsets")), $index = 0; $index < $items.length; $index++) {
    const module = $items[$index];
    {
      for (let $items2 = evaluator.itemsOf(module, "toolsets"), $index2 = 0; $index2 < $items2.length; $index2++) {
        const item = $items2[$index2];
        {
          const awaited = [...awaitedBy(item.conditions), ...openParts(item)];
          const [open] = awaited;
          if (open && isLeftOpen(awaited)) {
            const at = item.conditions[0]?.guard.expression.span ?? item.usedAt ?? item.at;
            const construct = { what: "toolsets", open };
            project.report({ kind: "bakefile/unsupported", at, construct, writesMakefiles: false });
          }
          const toolset = plainText(item);
          if (toolset !== void 0 && !named2.has(toolset)) named2.set(toolset, item.at);
        }
      }
    }
  }
  return named2;
}

// src/formats/bakefile/resolve/latent-names.ts
function latentNamesIn(project) {
  const statements = [...project.files].flatMap((tree) => tree.statements);
  const dependencies = allStatements(statements).flatMap(
    (statement) => statement.kind === "assignment" && statement.name.text === "deps" && statement.value ? itemsWritten(statement.value) : []
  );
  return [
    ...named("target", dependencies, (name) => project.targets.get(name)?.at),
    ...named(
      "configuration",
      comparedWithConfig(statements),
      (name) => project.configurations.get(name)?.name.span
    ),
    ...readsInUnusedTemplates(project)
  ];
}
function named(what, items, find) {
  return items.flatMap((item) => {
    if (item.kind !== "text") return [];
    const { span: at, value: name } = item;
    const target = find(name);
    return target ? [{ kind: "reference", role: "name", at, what, name, target }] : [];
  });
}
function comparedWithConfig(statements) {
  const isConfig = (operand) => operand.kind === "reference" && nameOfReference(operand).text === "config";
  return allExpressions(statements).flatMap(
    (one) => one.kind === "call" && isComparison(one) && one.arguments.some(isConfig) ? one.arguments : []
  );
}
function readsInUnusedTemplates({
  expressions,
  templates,
  configurations,
  modules
}) {
  const read = new Set(expressions.flatMap(({ expression }) => referencesIn(expression)));
  return [...templates.values(), ...configurations.values()].flatMap(({ node }) => {
    const unread = allExpressions(node.body).filter((one) => one.kind === "reference").filter((one) => !read.has(one));
    const assignments = allStatements(node.body).filter((one) => one.kind === "assignment");
    return unread.flatMap((reference) => {
      const { text: name } = nameOfReference(reference);
      const own = assignments.find((one) => one.operator === "set" && one.name.text === name);
      const firsts = own ? [own.name] : modules.flatMap((module) => module.lookup(name)?.first.name ?? []);
      return [...new Set(firsts)].map((first) => ({
        kind: "reference",
        role: "variable",
        at: reference.span,
        what: "variable",
        name,
        target: first.span
      }));
    });
  });
}

// src/formats/bakefile/load/includes.ts
var RUNS_AGAIN = { outcome: "accepted", reason: "bakefile/module-runs-again" };
var Includer = class {
  constructor(project, workspace, catalog) {
    this.project = project;
    this.workspace = workspace;
    this.catalog = catalog;
    this.#edges = [];
    this.graph = {
      edges: this.#edges,
      verdictOn: (cycle) => cycle.at(-1)?.form === "import" ? RUNS_AGAIN : {}
    };
    /** A file is a vertex once for each module that it runs in. */
    this.#filesOf = cached(() => cached((name) => ({ name })));
  }
  #edges;
  #filesOf;
  /** Absent if this module or one above it has imported the file already. */
  import(statement, module) {
    const inclusion = this.#find(statement);
    const { lineage } = module;
    if (lineage.some(({ imports }) => imports.has(inclusion.path))) return void 0;
    module.imports.add(inclusion.path);
    this.#link(inclusion, module, module);
    const running = lineage.find(({ path }) => path === inclusion.path);
    if (running && running !== module) this.#link(inclusion, module, running);
    return this.#read(inclusion);
  }
  submodule(statement, parent) {
    const inclusion = this.#find(statement);
    const running = parent.lineage.find(({ path }) => path === inclusion.path);
    const tree = running ? void 0 : this.#read(inclusion);
    const module = tree && new Module(tree, parent, inclusion.at);
    const entered = running ?? module;
    if (entered) this.#link(inclusion, parent, entered);
    return module;
  }
  plugin(statement) {
    const { path, at, written: name } = this.#find(statement);
    if (this.workspace.kind(path) === "file" || this.#mayExistElsewhere(path)) {
      this.project.report({ kind: "bakefile/plugin", at, name });
    }
  }
  #find(statement) {
    const { form } = statement;
    const { text: name, span: at } = argumentOf(statement);
    const path = this.workspace.resolve(folderOf(at.path), name);
    const inclusion = { form, written: name, path, at };
    const isThere = form === "plugin" ? this.workspace.kind(path) === "file" : this.#exists(path);
    this.project.inclusions.push(inclusion);
    this.project.report({
      kind: "reference",
      role: "import",
      at,
      what: form === "import" ? "imported file" : form,
      name,
      ...isThere ? { target: { path } } : { target: "missing", ...this.#absence(inclusion) }
    });
    return inclusion;
  }
  #link(inclusion, including, included) {
    const from = this.#filesOf(including)(inclusion.at.path);
    const to = this.#filesOf(included)(inclusion.path);
    this.#edges.push({ relation: "imports", from, to, ...inclusion });
  }
  #read({ path, at, written: found }) {
    const tree = this.#exists(path) ? this.catalog.treeOf(path) : void 0;
    if (tree) return tree;
    this.project.isIncomplete = true;
    if (this.catalog.isXml(path)) {
      this.project.report({ kind: "syntax-error", at, found, reason: "bakefile/legacy-include" });
    }
    return void 0;
  }
  #absence({ form, path, at, written }) {
    const isExcused = this.#mayExistElsewhere(path);
    const sought = { paths: [path], isSilent: isExcused && form === "plugin" };
    if (isExcused) return { sought, outcome: "unknown" };
    const inSrcdir = this.workspace.resolve(this.project.srcdirOf(at.path), written);
    const isInSrcdir = this.workspace.kind(inSrcdir) === "file";
    return {
      sought,
      ...missingFile(this.workspace, path, written),
      ...isInSrcdir && { reason: { code: "bakefile/not-in-srcdir", form } }
    };
  }
  #exists(path) {
    const kind = this.workspace.kind(path);
    return kind !== "missing" && kind !== "outside";
  }
  #mayExistElsewhere(path) {
    const { workspace } = this;
    if (workspace.kind(path) === "outside") return true;
    return workspace.caseVariant(path) === void 0 && (workspace.isInSubmodule(path) || workspace.isBehindDanglingLink(path) || workspace.isGitIgnored(path));
  }
};

// src/formats/bakefile/resolve/read/file-lists.ts
var FileLister = class {
  constructor(project, budget) {
    this.project = project;
    this.budget = budget;
  }
  #indexes = /* @__PURE__ */ new Map();
  list(list, expression, site) {
    const { scope: target } = site;
    if (!(target instanceof Target)) return;
    if (!checkFileList(this.project, { expression, scope: target })) target.isIncomplete = true;
    const { effort } = this.project;
    const snapshot = new Snapshot(effort, this.budget);
    for (let $items = asList(snapshot.expand(expression, target)), $index = 0; $index < $items.length; $index++) {
      const item = $items[$index];
      {
        effort.spend("scope", 1, expression.span);
        const file = new SourceFile(list, item, site);
        target.files.push(file);
        this.project.scopes.push(file);
      }
    }
    for (let $items = snapshot.copied, $index = 0; $index < $items.length; $index++) {
      const { reference, scope } = $items[$index];
      {
        const variable = scope.lookup(nameOfReference(reference).text);
        if (!variable) continue;
        this.project.consumed.add(variable);
        variable.lastCopy = { of: variable.last, by: target, at: reference.span };
      }
    }
  }
  /** A prefix spells a file as its list does, with the values that variables have by then. */
  filesByName(target) {
    const index = getOrAdd(this.#indexes, target, () => ({
      byName: /* @__PURE__ */ new Map(),
      nameless: /* @__PURE__ */ new Map(),
      size: 0
    }));
    const survey = new Survey(this.project.effort, this.budget);
    for (let $items = target.files.slice(index.size), $index = 0; $index < $items.length; $index++) {
      const file = $items[$index];
      {
        for (let $items2 = survey.nameOf(file), $index2 = 0; $index2 < $items2.length; $index2++) {
          const item = $items2[$index2];
          getOrAdd(index.byName, spell(item), () => file);
        }
        const open = openParts(file.listed);
        if (open.length > 0 && !isUnknown(open)) getOrAdd(index.nameless, file.list, () => file);
      }
    }
    index.size = target.files.length;
    return index.byName;
  }
  /** To find a file, Bakefile spells out the name of each source and then of each header. */
  namelessBefore(file) {
    const target = targetOf(file);
    const isEarlier = (other, { files }) => other.list === file.list ? files.indexOf(other) < files.indexOf(file) : other.list === "sources";
    const nameless = target && this.#indexes.get(target)?.nameless;
    return nameless && [...nameless.values()].find((other) => isEarlier(other, target));
  }
};

// src/formats/bakefile/resolve/read/assignments.ts
var Assigner = class {
  constructor(project, budget) {
    this.project = project;
    this.#lister = new FileLister(project, budget);
  }
  #lister;
  run(statement, site, block) {
    const { name, value: expression, form, operator } = statement;
    if (!expression) return;
    const isFileList2 = form === "sources" || form === "headers";
    const owner = isFileList2 ? void 0 : this.#scopeNamed(statement.scope ?? [], site.scope);
    if (!owner) {
      this.project.expressions.push({ expression, scope: site.scope });
      if (isFileList2) this.#lister.list(form, expression, site);
      return;
    }
    const found = owner.lookup(name.text);
    const appends = operator === "append";
    const binding = { name, expression, owner, appends, previous: found?.last, ...site };
    this.project.expressions.push(binding);
    if (!this.#isAllowed(binding, found)) return;
    this.#recordName(binding, found);
    if (needsDefaultPic(binding) && !this.project.isIncomplete) {
      this.project.report({ kind: "bakefile/conditional-pic", at: name.span });
    }
    if (found && found.owner !== owner) {
      this.project.consumed.add(found);
      if (appends) found.lastCopy = { of: found.last, by: owner, at: name.span };
    }
    const variable = getOrAdd(owner.variables, name.text, () => ({
      name: name.text,
      owner,
      property: owner.settable(name.text),
      first: binding,
      last: binding
    }));
    variable.last = binding;
    this.#noteOverwriting(variable, block.get(variable));
    block.set(variable, binding);
  }
  #isAllowed({ name, owner, scope, appends }, found) {
    const own = owner.settable(name.text);
    const property = own ?? found?.property;
    const isScalar = property && !property.isList && property.type !== "any";
    if (!(appends && isScalar) && !own?.isReadOnly) return true;
    const kind = appends && isScalar ? "bakefile/scalar-append" : "bakefile/read-only";
    this.project.report({ kind, at: name.span, name: name.text }, scope);
    return false;
  }
  #recordName(binding, found) {
    const { project } = this;
    const { owner, scope, appends } = binding;
    const { text: name, span: at } = binding.name;
    const reference = { kind: "reference", role: "variable", at, what: "variable", name };
    if (appends && !found && !owner.settable(name)) {
      const reason = { code: "bakefile/nothing-to-extend", name, scope: owner };
      const { candidates } = owner;
      project.report({ ...reference, target: project.absence(owner), candidates, reason }, scope);
      return;
    }
    if (found && (appends || found.owner === owner)) {
      project.report({ ...reference, target: found.first.name.span });
    } else project.report({ kind: "definition", at, what: "variable", name });
    if (PROJECT_PROPERTIES.has(name))
      project.report({ kind: "bakefile/shadowed-builtin", at, name });
  }
  #noteOverwriting({ name, property, last }, earlier) {
    if (!earlier || last.appends || !property?.isList || mentions(last.expression, name)) return;
    this.project.report({ kind: "loss", ...replaced(earlier, last) });
  }
  #scopeNamed(prefix, current) {
    let scope = current;
    for (let $items = prefix, $index = 0; $index < $items.length; $index++) {
      const name = $items[$index];
      {
        scope &&= name.text === MODULE_PREFIX ? moduleOf(scope) : this.#childOf(scope, name, current);
      }
    }
    return scope;
  }
  #childOf(scope, { text: name, span: at }, current) {
    const children = this.#childrenOf(scope);
    const child = children.get(name);
    const what = scope instanceof Module ? "target" : "file";
    const reference = { kind: "reference", role: "name", at, what, name };
    if (child) {
      const file = child instanceof SourceFile ? this.#lister.namelessBefore(child) : void 0;
      const reason2 = file && { code: "bakefile/nameless-file", file };
      this.project.report({ ...reference, target: file ? "missing" : child.at, reason: reason2 });
      return child;
    }
    const target = this.project.absence(scope);
    const candidates = target === "missing" ? firstNames(() => children.keys(), children.size) : [];
    const reason = { code: "bakefile/prefix", scope };
    this.project.report({ ...reference, target, candidates, reason }, current);
    if (scope instanceof Target) scope.isIncomplete = true;
    return void 0;
  }
  #childrenOf(scope) {
    if (scope instanceof Target) return this.#lister.filesByName(scope);
    return scope instanceof Module ? scope.targets : /* @__PURE__ */ new Map();
  }
};
function needsDefaultPic({ name, owner, guard, previous }) {
  return name.text === "pic" && owner instanceof Module && !!guard && previous?.owner !== owner;
}
function mentions(expression, name) {
  return referencesIn(expression).some((reference) => nameOfReference(reference).text === name);
}

// src/formats/bakefile/resolve/read/definitions.ts
var Definer = class {
  constructor(project) {
    this.project = project;
  }
  /** These wait for the end, to tell a base that comes too late from one that never does. */
  #unfound = [];
  /** Adds a template or configuration. Absent if it is there already. */
  template(node, name) {
    const namespace = this.#namespace(node.form);
    const earlier = isBuiltin(node.form, name.text) ? void 0 : namespace.get(name.text);
    if (earlier?.node === node || !this.define(node.form, name, earlier?.name.span))
      return void 0;
    const template = { name, node, ...this.basesOf(node, name) };
    namespace.set(name.text, template);
    return template;
  }
  /** Adds a setting and the project variable that stands for it, unless it is there already. */
  setting(setting, name) {
    const { settings, scopes, scope: owner } = this.project;
    const earlier = settings.get(name.text)?.at;
    if (earlier && placeKey(earlier) === placeKey(name.span)) return false;
    if (!this.define("setting", name, earlier)) return false;
    settings.set(name.text, setting);
    scopes.push(setting);
    const expression = { kind: "text", span: name.span, value: name.text, token: "setting" };
    const first = { name, expression, scope: owner, owner, guard: setting.guard, appends: false };
    owner.variables.set(name.text, { name: name.text, owner, first, last: first });
    return true;
  }
  /** Returns whether this is the first definition. */
  define(what, { text: name, span: at }, redefines) {
    const reason = redefines && (placeKey(redefines) === placeKey(at) ? "bakefile/file-runs-twice" : { code: "bakefile/one-namespace", what });
    this.project.report({ kind: "definition", at, what, name, redefines, reason });
    return !redefines;
  }
  /** A base must be defined before it is named, so there can be no cycle. */
  basesOf(node, child) {
    const what = node.form === "configuration" ? node.form : "template";
    const namespace = this.#namespace(what);
    const all = node.parents.map((parent) => ({
      parent,
      what,
      named: namespace.get(parent.name.text)
    }));
    const bases = all.filter(({ parent, named: named2 }) => named2 ?? !isBuiltin(what, parent.name.text));
    for (let $items = bases, $index = 0; $index < $items.length; $index++) {
      const base = $items[$index];
      {
        if (base.named || this.project.isIncomplete) {
          this.project.report(referenceTo(base, child, base.named?.name.span ?? "obscured"));
        } else this.#unfound.push({ base, child });
      }
    }
    this.project.bases.set(node, all);
    const found = bases.flatMap(({ named: named2 }) => named2 ?? []);
    return { bases: found, lacksBase: found.length < bases.length };
  }
  finish() {
    const { project } = this;
    const names = {
      template: [...project.templates.keys()],
      configuration: project.configurationNames
    };
    for (let $items = [...project.bases.values()].flat(), $index = 0; $index < $items.length; $index++) {
      const base = $items[$index];
      {
        base.named ??= this.#namespace(base.what).get(base.parent.name.text);
      }
    }
    for (let $items = this.#unfound, $index = 0; $index < $items.length; $index++) {
      const { base, child } = $items[$index];
      {
        const { what, parent } = base;
        const later = this.#namespace(what).get(parent.name.text)?.name;
        project.report({
          ...referenceTo(base, child, "missing"),
          candidates: later ? [] : names[what],
          reason: this.#whyNotFound(base, child, later)
        });
      }
    }
  }
  #whyNotFound({ what, parent }, child, later) {
    if (later === child) return { code: "bakefile/own-base", what };
    if (later) return { code: "bakefile/late-base", what, later: later.span };
    const isTarget = what === "template" && this.project.targets.has(parent.name.text);
    return isTarget ? "bakefile/base-is-target" : void 0;
  }
  #namespace(form) {
    return form === "configuration" ? this.project.configurations : this.project.templates;
  }
};
function referenceTo({ what, parent }, child, target) {
  const { text: name, span: at } = parent.name;
  return { kind: "reference", role: "parent", at, what, name, within: child.text, target };
}
function isBuiltin(form, name) {
  return form === "configuration" && BUILTIN_CONFIGURATIONS.includes(name);
}

// src/formats/bakefile/resolve/read/interpreter.ts
var STEPS_OF_AN_INCLUDE = 50;
var STEPS_OF_A_REPEAT = 25;
var Interpreter = class {
  constructor(project, workspace, catalog) {
    this.project = project;
    this.workspace = workspace;
    this.#assigner = new Assigner(project, this.#budget);
    this.#definer = new Definer(project);
    this.#includer = new Includer(project, workspace, catalog);
  }
  #budget = new WorkBudget();
  /** Each module pays for its own, since a large build may well have more of them in all. */
  #repeats = cached(() => new WorkBudget());
  #assigner;
  #definer;
  #includer;
  /** The configurations that have a body, each with the module that ran it. */
  #configured = /* @__PURE__ */ new Map();
  #depth = 0;
  run() {
    const { project } = this;
    this.#runModule(new Module(project.root, project.scope));
    project.report({ kind: "graph", at: project.scope.at, graph: this.#includer.graph });
    this.#definer.finish();
  }
  #runModule(module) {
    this.project.modules.push(module);
    this.project.scopes.push(module);
    const frame = { module, queued: [] };
    this.#runFile(module.tree, frame);
    const top = this.project.srcdirOf(this.project.scope.at.path);
    module.isBelowTop = this.project.srcdirOf(module.path) !== top;
    for (let $items = frame.queued, $index = 0; $index < $items.length; $index++) {
      const statement = $items[$index];
      {
        const submodule = this.#includer.submodule(statement, module);
        if (!submodule) continue;
        module.submodules.push(submodule);
        this.#nested(argumentOf(statement), () => {
          this.#runModule(submodule);
        });
      }
    }
  }
  #runFile(tree, frame) {
    const { statements } = tree;
    const { path, text: text2 } = tree.source;
    this.project.files.add(tree);
    this.project.effort.allowFor(tree.source);
    const srcdir = text2.includes("srcdir") && statementsOfForm(statements, "srcdir").at(-1);
    if (srcdir) {
      getOrAdd(
        this.project.srcdirs,
        path,
        () => this.workspace.resolve(folderOf(path), argumentOf(srcdir).text)
      );
    }
    this.#runBlock(statements, { scope: frame.module }, frame);
  }
  #runBlock(statements, site, frame) {
    const block = /* @__PURE__ */ new Map();
    for (let $items = statements, $index = 0; $index < $items.length; $index++) {
      const statement = $items[$index];
      {
        this.#budget.spend(1, statement.span);
        if (site.templates ?? site.guard?.configuration)
          this.#repeats(frame.module).spend(STEPS_OF_A_REPEAT * itemsIn(statement), statement.span);
        if (statement.kind === "assignment") this.#assigner.run(statement, site, block);
        else if (statement.kind === "import") this.#include(statement, site, frame);
        else if (statement.kind === "unit") this.#declare(statement, site, frame);
        else if (statement.kind === "conditional" && statement.subject) {
          const guard = { expression: statement.subject, scope: site.scope, outer: site.guard };
          this.project.expressions.push(guard);
          this.#runBlock(statement.body, { ...site, guard }, frame);
        }
      }
    }
  }
  #include(statement, { scope, guard }, frame) {
    this.#budget.spend(STEPS_OF_AN_INCLUDE, statement.span);
    if (statement.form === "plugin") this.#includer.plugin(statement);
    else if (guard || scope !== frame.module) this.project.isIncomplete = true;
    else if (statement.form === "submodule") frame.queued.push(statement);
    else {
      const tree = this.#includer.import(statement, frame.module);
      if (tree)
        this.#nested(argumentOf(statement), () => {
          this.#runFile(tree, { importedAt: argumentOf(statement).span, ...frame });
        });
    }
  }
  #declare(node, site, frame) {
    const { name, form } = node;
    if (!name) return;
    if (form === "target") this.#target(node, name, site, frame);
    else if (form === "setting") this.#setting(node, name, site, frame);
    else if (form === "template") this.#definer.template(node, name);
    else this.#configuration(node, name, frame);
  }
  #target(node, id, { guard }, frame) {
    const { project } = this;
    const { module } = frame;
    const type = node.attributes[0]?.name ?? id;
    const target = new Target(type.text, id, node, module, guard);
    project.scopes.push(target);
    if (this.#definer.define("target", id, project.targets.get(id.text)?.at)) {
      project.targets.set(id.text, target);
      module.targets.set(id.text, target);
    }
    if (target.isIncomplete) {
      project.report({
        kind: "reference",
        role: "element",
        target: project.absence(),
        at: type.span,
        what: "target type",
        name: type.text,
        candidates: [...TARGET_TYPES.keys(), "template", "setting"],
        reason: "bakefile/target-type"
      });
    }
    const { bases, lacksBase } = this.#definer.basesOf(node, id);
    target.isIncomplete ||= lacksBase;
    const applied = /* @__PURE__ */ new Set();
    const apply = (template, through) => {
      if (applied.has(template)) return;
      applied.add(template);
      target.isIncomplete ||= template.lacksBase;
      const templates = [template.name, ...through];
      enforce("chainLength", templates.length, template.name.span);
      for (let $items = template.bases, $index = 0; $index < $items.length; $index++) {
        const base = $items[$index];
        apply(base, templates);
      }
      this.#budget.spend(1, id.span);
      this.#runBlock(template.node.body, { scope: target, templates }, frame);
    };
    for (let $items = bases, $index = 0; $index < $items.length; $index++) {
      const base = $items[$index];
      apply(base, []);
    }
    this.#runBlock(node.body, { scope: target }, frame);
  }
  /** `configuration N : B { body }` is `if ($(config) == N) { the whole body of B; body }`. */
  #configuration(node, name, frame) {
    const definition = this.#definer.template(node, name);
    const { module: scope, importedAt: at } = frame;
    if (!definition) {
      const first = this.#configured.get(node);
      if (first && at && !scope.lineage.includes(first)) {
        this.project.report({ kind: "bakefile/skipped-configuration", at, name: name.text, first });
      }
      return;
    }
    const guard = { expression: isConfiguration(name), scope, configuration: name };
    const run = ({ bases, node: { body } }) => {
      for (let $items = bases, $index = 0; $index < $items.length; $index++) {
        const base = $items[$index];
        this.#nested(base.name, () => {
          run(base);
        });
      }
      if (body.length > 0) this.#configured.set(node, scope);
      this.#runBlock(body, { scope, guard }, frame);
    };
    run(definition);
  }
  #setting(node, name, { guard }, frame) {
    const { text: text2, span } = name;
    const scope = new Scope("setting", text2, span, SETTING_PROPERTIES, frame.module, guard);
    if (this.#definer.setting(scope, name)) this.#runBlock(node.body, { scope, guard }, frame);
  }
  #nested(link, run) {
    enforce("chainLength", ++this.#depth, link.span);
    run();
    this.#depth--;
  }
};
function itemsIn(statement) {
  const value = statement.kind === "assignment" ? statement.value : void 0;
  return Math.max(value ? childExpressions(value).length : 0, 1);
}
function isConfiguration({ text: text2, span }) {
  return {
    kind: "call",
    span,
    name: { text: "==", span },
    arguments: [
      { kind: "reference", span, path: [{ text: "config", span }] },
      { kind: "text", span, value: text2, token: "word" }
    ]
  };
}

// src/formats/bakefile/resolve/units/losses.ts
function lostTarget(evaluator, { name, at, guard }) {
  return { key: name, values: [], at, why: "bakefile/module-dropped", ...unmet(evaluator, guard) };
}
function lostFile(evaluator, file, values) {
  const causes = file.listed.conditions.map(({ guard, isNegated }) => {
    if (!isNegated) return unmet(evaluator, guard);
    if (evaluator.decide(guard) !== true) return void 0;
    return { why: { code: "bakefile/replaced-under", guard }, by: guard.expression.span };
  });
  const cause = unmet(evaluator, file.guard) ?? causes.find((found) => found !== void 0);
  return { key: file.list, values, at: file.at, why: "bakefile/file-dropped", ...cause };
}
function lostBindings(evaluator, last) {
  const losses2 = [];
  let replacing;
  for (let binding = last; binding; binding = binding.previous) {
    const { guard, appends } = binding;
    const cause = unmet(evaluator, guard);
    if (cause) losses2.push(lossOf(binding, cause.why, cause.by));
    else if (replacing) losses2.push(replaced(binding, replacing));
    else if (!appends && (!guard || evaluator.decide(guard) === true)) replacing = binding;
    for (const loss of tooLateFor(binding)) losses2.push(loss);
  }
  return losses2.reverse();
}
function* tooLateFor({ previous, owner, name }) {
  if (!previous || previous.owner === owner) return;
  const copy = { of: previous, by: owner, at: name.span };
  let late = previous.owner.variables.get(name.text)?.last;
  for (; late && late !== previous; late = late.previous) yield missedBy(late, copy);
}
function unmet(evaluator, innermost) {
  const guard = guardsOf(innermost).find((candidate) => evaluator.decide(candidate) === false);
  return guard && { why: { code: "bakefile/unmet", guard }, by: guard.expression.span };
}

// src/formats/bakefile/resolve/units/steps.ts
function stepsOfItem(item, scope) {
  const bindings = trailOf(item);
  const last = bindings.pop();
  if (!last) return [{ how: "by default of", name: "Bakefile" }];
  return [
    ...ingredientSteps(item),
    ...bindings.flatMap(variableSteps),
    ...siteSteps(last),
    ...ownerSteps(last, scope),
    ...exceptions(item)
  ];
}
function stepsOfFile({ listed, site }, name) {
  const bindings = /* @__PURE__ */ new Set([...trailOf(name), ...trailOf(listed)]);
  return [...ingredientSteps(name), ...[...bindings].flatMap(variableSteps), ...siteSteps(site)];
}
function trailOf(item) {
  const bindings = [];
  for (let { trail } = item; trail; trail = trail.earlier) bindings.unshift(trail.binding);
  return bindings;
}
function ingredientSteps({ ingredients = [] }) {
  return [...new Set(ingredients)].map(({ name, owner }) => ({
    how: owner.parent ? "using the variable" : "using the setting",
    name: name.text,
    at: name.span
  }));
}
function variableSteps(binding) {
  const { name, owner } = binding;
  const how = owner.parent ? "through the variable" : "through the setting";
  return [...siteSteps(binding), { how, name: name.text, at: name.span }];
}
function siteSteps({ guard, templates = [] }) {
  return [
    ...guardsOf(guard).map((condition) => conditionStep(condition, false)),
    ...templates.map(({ text: text2, span }, index) => ({
      how: index === 0 ? "from the template" : "through the template",
      name: text2,
      at: span
    }))
  ];
}
function ownerSteps({ owner, scope: writer, name }, scope) {
  const steps = [];
  const target = targetOf(writer);
  if (target && !targetOf(owner))
    steps.push({ how: "set by the target", name: target.name, at: target.at });
  if (owner !== scope)
    steps.push({ how: "inherited from the module", name: owner.at.path, at: name.span });
  return steps;
}
function exceptions({ conditions }) {
  return conditions.filter(({ isNegated }) => isNegated).map(({ guard }) => conditionStep(guard, true));
}
function conditionStep(guard, isNegated) {
  const { configuration, expression } = guard;
  if (configuration && !isNegated) {
    return { how: "in the configuration", name: configuration.text, at: expression.span };
  }
  return {
    how: isNegated ? "unless" : "under the condition",
    name: conditionText(expression),
    at: expression.span
  };
}

// src/formats/bakefile/resolve/units/settings.ts
function effectiveIn(selection, scope) {
  if (scope instanceof Target && !selection.targets.has(scope.name)) {
    return { settings: /* @__PURE__ */ new Map(), losses: [lostTarget(selection.evaluator, scope)] };
  }
  const sheet = new Sheet(selection);
  const files = scope instanceof Target ? scope.files : [];
  for (let $items = files, $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    sheet.addFile(file);
  }
  for (const name of namesShownFor(scope)) sheet.addVariable(scope, name, name);
  for (let $items = files, $index = 0; $index < $items.length; $index++) {
    const file = $items[$index];
    {
      for (const name of file.variables.keys())
        sheet.addVariable(file, name, `${file.name}::${name}`);
    }
  }
  return { settings: sheet.settings, losses: sheet.losses };
}
function signatureOf(selection, scope) {
  const { evaluator, targets } = selection;
  if (scope instanceof Target && !targets.has(scope.name)) return "";
  const files = scope instanceof Target ? selection.filesOf(scope).all : [];
  const variables = [
    ...shownVariables(scope),
    ...files.flatMap(({ file }) => [...file.variables.values()])
  ];
  return JSON.stringify([
    files.map(({ name }) => spell(name)),
    variables.map((variable) => evaluator.valueOfVariable(variable).map(spell))
  ]);
}
function shownVariables(scope) {
  return visibleVariables(scope).filter(({ name, property }) => !property || scope.settable(name));
}
function namesShownFor(scope) {
  const variables = shownVariables(scope);
  const set = variables.filter(({ name }) => scope.settable(name));
  const defaults = [...targetOf(scope)?.properties ?? []].filter(([name, property]) => property.default !== "open" && !name.startsWith("_")).map(([name]) => ({ name }));
  return new Set([...set, ...variables, ...defaults].map(({ name }) => name));
}
var Sheet = class {
  constructor(selection) {
    this.selection = selection;
    this.settings = /* @__PURE__ */ new Map();
    this.losses = [];
  }
  addFile(file) {
    const { evaluator, project } = this.selection;
    const names = evaluator.nameOf(file).filter((name) => !isNull(name));
    if (evaluator.includesFile(file) === false) {
      const paths = names.map((name) => showPath(name, project));
      this.losses.push(lostFile(evaluator, file, paths));
    } else {
      for (let $items = names, $index = 0; $index < $items.length; $index++) {
        const name = $items[$index];
        this.#add(file.list, name, true, stepsOfFile(file, name));
      }
    }
  }
  addVariable(scope, name, key) {
    const { evaluator } = this.selection;
    const items = evaluator.itemsOf(scope, name);
    const isPath = scope.settable(name)?.type === "path";
    for (let $items = items.some(({ isInList }) => isInList) ? asList(items) : items, $index = 0; $index < $items.length; $index++) {
      const item = $items[$index];
      {
        this.#add(key, item, isPath, stepsOfItem(item, scope));
      }
    }
    const last = scope.lookup(name)?.last;
    for (let $items = last ? lostBindings(evaluator, last) : [], $index = 0; $index < $items.length; $index++) {
      const loss = $items[$index];
      this.losses.push({ ...loss, key });
    }
  }
  #add(key, item, isPath, steps) {
    const text2 = (isPath ? showPath : showText)(item, this.selection.project);
    const unknown = openParts(item).length > 0;
    getOrAdd(this.settings, key, () => []).push({ text: text2, at: item.at, steps, unknown });
  }
};
function asWritten(statements) {
  const settings = /* @__PURE__ */ new Map();
  const add = (statement, steps) => {
    if (statement.kind === "conditional" && statement.subject) {
      const { subject: expression, body } = statement;
      const step = {
        how: "under the condition",
        name: conditionText(expression),
        at: expression.span
      };
      for (let $items = body, $index = 0; $index < $items.length; $index++) {
        const inner = $items[$index];
        add(inner, [...steps, step]);
      }
    } else if (statement.kind === "assignment" && statement.value) {
      const values = getOrAdd(settings, statement.name.text, () => []);
      for (let $items = itemsWritten(statement.value), $index = 0; $index < $items.length; $index++) {
        const item = $items[$index];
        {
          const text2 = item.kind === "text" ? item.value : textOf(item.span);
          values.push({ text: text2, at: item.span, steps, unknown: referencesIn(item).length > 0 });
        }
      }
    }
  };
  for (let $items = statements, $index = 0; $index < $items.length; $index++) {
    const statement = $items[$index];
    add(statement, []);
  }
  return { settings, losses: [] };
}

// src/formats/bakefile/resolve/units/units.ts
var DEFAULT_TOOLSET = "gnu";
function unitsOf(project, choices) {
  const inclusions = groupBy(project.inclusions, ({ at }) => at.path);
  const linksOfFile = (path) => {
    const distinct2 = new Map(inclusions.get(path)?.map((found) => [placeKey(found.at), found]));
    return [...distinct2.values()].filter(({ form }) => form !== "plugin").map(({ form, path: path2, at }) => ({ kind: "imports", label: form, to: fileId(path2), at }));
  };
  const modulePaths = new Set(project.modules.map(({ path }) => path));
  const imported = [...project.files.values()].filter(
    ({ source }) => !modulePaths.has(source.path)
  );
  return [
    ...[...project.targets.values()].flatMap((target) => targetUnits(project, target, choices)),
    ...project.modules.flatMap((module) => moduleUnits(module, choices, linksOfFile(module.path))),
    ...[...project.templates.values(), ...project.configurations.values()].map(
      (template) => templateUnit(project, template)
    ),
    ...imported.map(({ source: { path }, statements }) => ({
      ...fileId(path),
      kind: "imported file",
      at: { path },
      links: linksOfFile(path),
      effective: () => asWritten(statements)
    }))
  ];
}
function choicesOf(project, named2, options) {
  const toolsets = options.toolset ? [options.toolset] : named2.length ? named2 : [DEFAULT_TOOLSET];
  const all = project.configurationNames;
  const configs = options.config ? [options.config] : readsConfig(project) ? all : all.slice(0, 1);
  return toolsets.flatMap(
    (toolset) => configs.map((config) => ({
      context: `toolset ${toolset}, config ${config}`,
      selection: lazy(
        () => new Selection(project, new Evaluator({ toolset, config }), named2.includes(toolset))
      )
    }))
  );
}
function readsConfig({ configurations, expressions }) {
  const references = expressions.flatMap(({ expression }) => referencesIn(expression));
  return configurations.size > 0 || references.some((found) => nameOfReference(found).text === "config");
}
function targetUnits(project, target, choices) {
  const { name, kind, at, module, node } = target;
  const building = choices.filter(({ selection }) => selection().targets.has(name));
  return distinctChoices(target, [.../* @__PURE__ */ new Set([...building, ...choices])]).map(
    ({ context, alsoIn, selection }) => ({
      name,
      path: at.path,
      kind,
      at,
      context,
      alsoIn,
      links: [
        { kind: "inherits", label: "module", to: fileId(module.path), at: module.at },
        ...baseLinks(project, node),
        ...dependencyLinks(selection(), target)
      ],
      effective: () => effectiveIn(selection(), target)
    })
  );
}
function moduleUnits(module, choices, links) {
  const { path, kind } = module;
  return distinctChoices(module, choices).map(({ context, selection }) => ({
    ...fileId(path),
    kind,
    at: { path },
    context,
    links,
    effective: () => effectiveIn(selection(), module)
  }));
}
function distinctChoices(scope, choices) {
  if (choices.length === 1) return [...choices];
  const alike = groupBy(choices, ({ selection }) => signatureOf(selection(), scope));
  return [...alike.values()].map(([first, ...others]) => ({
    ...first,
    alsoIn: others.map(({ context }) => context)
  }));
}
function dependencyLinks(selection, target) {
  return dependenciesOf(selection, target).map(({ item: { at }, name, named: named2 }) => {
    const to = { name, path: named2?.at.path ?? "" };
    return { kind: "imports", label: "deps", to, at };
  });
}
function templateUnit(project, template) {
  const { name, node } = template;
  return {
    ...idOf(project, template),
    kind: node.form,
    at: name.span,
    links: baseLinks(project, node),
    effective: () => asWritten(node.body)
  };
}
function fileId(path) {
  return { name: path, path };
}
function idOf({ targets }, { name: { text: text2, span }, node }) {
  return { name: targets.has(text2) ? `${node.form}:${text2}` : text2, path: span.path };
}
function baseLinks(project, node) {
  return (project.bases.get(node) ?? []).filter(({ what, named: named2 }) => what === "template" || named2).map(({ parent: { name, relation }, named: named2 }) => {
    const to = named2 ? idOf(project, named2) : { name: name.text, path: "" };
    return { kind: "inherits", label: named2?.node.form ?? relation, to, at: name.span };
  });
}

// src/formats/bakefile/resolve/build.ts
function resolveBuild(entry, context, roots) {
  const { catalog } = roots;
  const files = [...catalog.reachOf(entry)];
  const trees = files.flatMap((path) => catalog.treeOf(path) ?? []);
  const root = catalog.treeOf(entry);
  if (!root) return { facts: [], inputs: () => files, units: () => [] };
  const namesToolsets = files.some((path) => catalog.namesToolsets(path));
  const mayBeFragment = !namesToolsets && roots.mayBeFragment(entry);
  const project = new Project(root, trees.some(loadsPlugin), mayBeFragment);
  new Interpreter(project, context.workspace, catalog).run();
  const isMentionedElsewhere = (name, file) => roots.isMentionedElsewhere(name, file, entry);
  const live = liveExpressions(project);
  resolveReferences(project, live);
  checkTypes(project, live);
  checkUsage(project, isMentionedElsewhere);
  checkComparisons(project, isMentionedElsewhere);
  const options = context.options.bakefile ?? {};
  const { toolsets, selections, paths } = generate(project, context.workspace, options);
  if (toolsets.length > 0) checkReaders(project, selections, (file) => roots.isShared(file));
  const list = selections.map(({ toolset, facts }) => ({ label: toolset, facts }));
  const choices = lazy(() => choicesOf(project, toolsets, options));
  return {
    project,
    choices,
    facts: project.facts,
    variants: { by: "toolset", list },
    latentNames: () => latentNamesIn(project),
    inputs: () => [...files, ...project.inclusions.map(({ path }) => path), ...paths],
    units: lazy(() => unitsOf(project, choices()))
  };
}
function loadsPlugin({ source, statements }) {
  return source.text.includes("plugin") && statementsOfForm(statements, "plugin").length > 0;
}

// src/formats/bakefile/syntax/comments.ts
var IGNORE = /^\W*buildlint-ignore(?![\w-])/;
function commentsAbove({ source, start }) {
  const above = [];
  let next = start;
  for (let $items = findComments(source, language).reverse(), $index = 0; $index < $items.length; $index++) {
    const comment = $items[$index];
    {
      if (comment.start >= start) continue;
      if (source.text.slice(comment.end, next).trim() !== "" || !opensLine(comment)) break;
      above.push(comment);
      next = comment.start;
    }
  }
  return above;
}
function isIgnoreComment(comment) {
  return IGNORE.test(textOf(comment));
}
function opensLine(span) {
  return span.source.text.slice(startOfLine(span), span.start).trim() === "";
}
function startOfLine({ source, start }) {
  return source.offsetOf({ line: source.positionOf(start).line, column: 1 });
}

// src/formats/bakefile/index.ts
var format = {
  tool: "Bakefile",
  lookAlike,
  plan(context) {
    const roots = new Roots(new Catalog(context), context);
    return roots.wanted().map((entry) => ({ entry, resolve: () => resolveBuild(entry, context, roots) }));
  }
};

// rules/bakefile/absolute-path.ts
var FLAGS = /* @__PURE__ */ new Map([
  ["includedirs", "compiler-options += -I"],
  ["libdirs", "link-options += -L"]
]);
var absolute_path_default = {
  id: "bakefile/absolute-path",
  summary: "A path is absolute, but Bakefile puts it under the source folder.",
  level: "warning",
  checks: {
    *"bakefile/items"({ name, isPath, items }) {
      for (let $items = isPath ? items : [], $index = 0; $index < $items.length; $index++) {
        const item = $items[$index];
        {
          const [first] = item.parts;
          if (item.hasGap || first?.kind !== "word" || !/^(?:\/|[a-z]:(?:[\\/]|$))/i.test(first.text))
            continue;
          const path = spell(item);
          const flag2 = FLAGS.get(name);
          yield {
            at: item.at,
            message: `${quote(path)} in ${name} is not absolute to Bakefile, which makes it ${quote(`@srcdir/${path.replace(/^\/+/, "")}`)}`,
            remedy: flag2 ? `pass it as a flag (${flag2}...), or start it with a setting whose default is that folder` : "make it relative, or start it with a setting whose default is that folder"
          };
        }
      }
    }
  }
};

// rules/bakefile/append-to-scalar.ts
var append_to_scalar_default = {
  id: "bakefile/append-to-scalar",
  summary: "+= is used on a property that is no list.",
  level: "error",
  checks: {
    "bakefile/scalar-append": (fact, { tool }) => ({
      message: `+= cannot extend ${quote(fact.name)}, which holds one value and not a list${consequence(fact, tool)}`,
      remedy: "set the whole value with ="
    })
  }
};

// rules/bakefile/backslash-in-path.ts
var backslash_in_path_default = {
  id: "bakefile/backslash-in-path",
  summary: "A path holds a backslash, which is no separator to Bakefile.",
  level: "warning",
  checks: {
    "bakefile/items": ({ name, isPath, items }) => (isPath ? items : []).filter(
      ({ parts }) => parts.some(({ kind, text: text2 }) => kind === "word" && text2.includes("\\"))
    ).map((item) => ({
      at: item.at,
      message: `${quote(spell(item))} in ${name} holds a backslash, which Bakefile takes for part of a name`,
      remedy: 'write "/", which Bakefile translates for each toolset'
    }))
  }
};

// rules/bakefile/builddir-outside-target.ts
var builddir_outside_target_default = {
  id: "bakefile/builddir-outside-target",
  summary: "@builddir is used in a variable of a module.",
  level: "error",
  checks: {
    "bakefile/module-builddir": ({ name }) => ({
      message: `@builddir is used in ${quote(name)} of a module, so Bakefile stops: only a target has a build folder`,
      remedy: "move the assignment into a template or a target; for makefiles, @top_builddir works too"
    })
  }
};

// rules/bakefile/configuration-base.ts
var configuration_base_default = {
  id: "bakefile/configuration-base",
  summary: "A custom configuration has no base, or Debug or Release has one.",
  level: "error",
  checks: {
    *file({ tree }) {
      for (let $items = statementsOfForm(tree.statements, "configuration"), $index = 0; $index < $items.length; $index++) {
        const node = $items[$index];
        {
          if (node.kind !== "unit" || !node.name) continue;
          const { text: name, span: at } = node.name;
          const [base] = node.parents;
          const isBuiltin2 = BUILTIN_CONFIGURATIONS.includes(name);
          if (isBuiltin2 && base) {
            yield {
              at: base.span,
              message: `the built-in configuration ${quote(name)} cannot have the base ${quote(base.name.text)}, so Bakefile stops`,
              remedy: "remove the base, or give the configuration a name of its own"
            };
          } else if (!isBuiltin2 && !base) {
            const suggestion = didYouMean(nearest(name, BUILTIN_CONFIGURATIONS));
            yield {
              at,
              message: `configuration ${quote(name)} has no base, so Bakefile stops${suggestion}`,
              remedy: 'add ": Debug" or ": Release" after its name'
            };
          }
        }
      }
    }
  }
};

// rules/bakefile/dependency-cycle.ts
var dependency_cycle_default = {
  id: "bakefile/dependency-cycle",
  summary: "Targets depend on each other in a circle.",
  level: "error",
  checks: {
    graph: cycles("depends", "depends on", (cycle) => {
      const effect = cycle.outcome === "accepted" ? "so there is no order in which to build them" : "so Bakefile stops when it links them";
      return {
        message: `the deps form a cycle (${showCycle(cycle)}), ${effect}`,
        remedy: "remove one of them, or move what both sides need into a library of its own"
      };
    })
  }
};

// rules/bakefile/doubled-flag.ts
var FLAGS2 = /* @__PURE__ */ new Map([
  ["libs", "-l"],
  ["defines", "-D"]
]);
var LIBRARY_ENDING = /\.(?:lib|a|so|dylib)$/;
var doubled_flag_default = {
  id: "bakefile/doubled-flag",
  summary: "An item of libs or defines has the flag or ending that Bakefile adds itself.",
  level: "warning",
  checks: {
    *"bakefile/items"({ name, items }) {
      const flag2 = FLAGS2.get(name);
      if (!flag2) return;
      for (let $items = items, $index = 0; $index < $items.length; $index++) {
        const item = $items[$index];
        {
          const text2 = spell(item);
          const ending = name === "libs" && !text2.startsWith(":") && LIBRARY_ENDING.exec(text2)?.[0];
          if (ending && !text2.startsWith(flag2)) {
            yield {
              at: item.at,
              message: `Bakefile makes a file name of each item of libs, so the linker looks for ${quote(text2 + ending)}`,
              remedy: `leave out the ${ending}, or move the file to link-options`
            };
          }
          if (!text2.startsWith(flag2)) continue;
          yield {
            at: item.at,
            message: `Bakefile puts ${flag2} before each item of ${name}, so ${quote(text2)} becomes ${quote(flag2 + text2)}`,
            remedy: `leave out the ${flag2}`,
            fix: removal(flag2, item.at)
          };
        }
      }
    }
  }
};
function removal(flag2, item) {
  const written = textOf(item);
  const offset = /^["']/.test(written) ? 1 : 0;
  if (!written.startsWith(flag2, offset) || !/\w/.test(written.charAt(offset + flag2.length)))
    return void 0;
  const at = item.source.span(item.start + offset, item.start + offset + flag2.length);
  return { description: `remove the ${flag2}`, safe: false, edits: [{ at, text: "" }] };
}

// rules/bakefile/duplicate-source.ts
var duplicate_source_default = {
  id: "bakefile/duplicate-source",
  summary: "A target has the same source twice.",
  level: "warning",
  checks: {
    "bakefile/duplicate-source": ({ path, earlier, target }) => ({
      message: `${target.label} has the source ${quote(path)} twice, and Bakefile writes it into the build twice`,
      remedy: "remove one of the two",
      related: [{ at: earlier, message: "first listed here" }]
    })
  }
};

// rules/bakefile/duplicate-srcdir.ts
var duplicate_srcdir_default = {
  id: "bakefile/duplicate-srcdir",
  summary: "A second srcdir statement replaces the first.",
  level: "warning",
  checks: {
    *file({ tree }) {
      const statements = tree.statements.filter(({ form }) => form === "srcdir");
      for (const [index, later] of statements.entries()) {
        const earlier = statements[index - 1];
        if (!earlier) continue;
        yield {
          at: later.span,
          message: `srcdir ${quote(argumentOf(later).text)} replaces ${quote(argumentOf(earlier).text)}: Bakefile takes only the last, for the whole file`,
          remedy: "keep one srcdir, and put the other folder into the paths that need it",
          related: [{ at: earlier.span, message: "this has no effect" }]
        };
      }
    }
  }
};

// rules/bakefile/glued-comment.ts
var glued_comment_default = {
  id: "bakefile/glued-comment",
  summary: "A comment touches the word before it, and so becomes part of the value.",
  level: "warning",
  checks: {
    *file({ tree }) {
      if (!tree.source.text.includes("//")) return;
      for (let $items = allExpressions(tree.statements), $index = 0; $index < $items.length; $index++) {
        const word = $items[$index];
        {
          if (word.kind !== "text" || word.token !== "word" || !word.value.endsWith("//")) continue;
          yield {
            at: word.span,
            message: `${quote(word.value)} is one word, so no comment starts here and Bakefile takes what follows for more items`,
            remedy: 'put a space before "//"'
          };
        }
      }
    }
  }
};

// rules/bakefile/ignored-by-toolsets.ts
var ignored_by_toolsets_default = {
  id: "bakefile/ignored-by-toolsets",
  summary: "No toolset of the project reads a build event or a Visual Studio option.",
  level: "warning",
  checks: {
    "bakefile/ignored-by-toolsets": ({ name, toolsets }) => ({
      message: `${quote(name)} has no effect: Bakefile does not read it for ${listOf(toolsets, "or")}`,
      remedy: isStudioOption(name) ? "start its name with a Visual Studio toolset that the project names, or remove it" : "for a makefile, run the commands in an action"
    })
  }
};

// rules/bakefile/ignored-condition.ts
var ignored_condition_default = {
  id: "bakefile/ignored-condition",
  summary: "A makefile has a flag on, or off, whatever its condition comes to.",
  level: "warning",
  checks: {
    "bakefile/ignored-condition": ({ name, value }) => ({
      message: `a makefile cannot choose ${name} while it runs, so it is ${String(value)} whether or not this condition holds`,
      remedy: `set ${name} plainly, and add compiler or linker options under the condition instead`
    })
  }
};

// rules/bakefile/impossible-comparison.ts
var CURRENT_ITEMS = /* @__PURE__ */ new Map([
  ["toolsets", "toolset"],
  ["configurations", "config"],
  ["archs", "arch"]
]);
var impossible_comparison_default = {
  id: "bakefile/impossible-comparison",
  summary: "A comparison can never be true, or never false.",
  level: "warning",
  checks: {
    "bakefile/comparison": ({ comparison, name, word, domain }) => {
      if (domain?.includes(word.value)) return void 0;
      const outcome = `so this comparison is always ${String(comparison.name.text === "!=")}`;
      if (!domain) {
        const single = CURRENT_ITEMS.get(name);
        return {
          message: `$(${name}) is a list and never equals ${quote(word.value)}, ${outcome}`,
          remedy: single ? `compare $(${single}) instead` : "test a variable of your own that holds one word"
        };
      }
      const { suggestion, fix } = respell(word.value, domain, word.span);
      return {
        message: `$(${name}) is never ${quote(word.value)}, ${outcome}${suggestion}`,
        remedy: `compare it with ${listOf(domain, "or")}`,
        fix
      };
    }
  }
};

// rules/bakefile/late-assignment.ts
var late_assignment_default = {
  id: "bakefile/late-assignment",
  summary: "A variable is extended after a target or a file list has copied it.",
  level: "warning",
  checks: {
    loss: ({ key, why }) => {
      if (typeof why === "string" || why.code !== "bakefile/copied-before") return void 0;
      const { late, copy } = why;
      return {
        at: late.name.span,
        message: `this addition to ${quote(key)} does not reach ${copy.by.label}, which has copied the value before`,
        remedy: "move it above the place that takes the copy",
        related: [{ at: copy.at, message: "copied here" }]
      };
    }
  }
};

// rules/bakefile/lost-default.ts
var EFFECTS = /* @__PURE__ */ new Map([
  ["win32-crt-linkage", "the static runtime is linked"],
  ["win32-unicode", "Unicode is off"],
  ["outputdir", "the binary goes to the root of the drive"]
]);
var lost_default_default = {
  id: "bakefile/lost-default",
  summary: "A property that is set for one configuration loses its default in the others.",
  level: "warning",
  checks: {
    "bakefile/lost-default": ({ name, instance }) => ({
      message: `${name} has no value in ${instance}, not even its default, so ${EFFECTS.get(name) ?? "it is empty"} there`,
      remedy: `give ${name} a plain value before the conditional one`
    })
  }
};

// rules/bakefile/misplaced-statement.ts
var TOP_LEVEL = /* @__PURE__ */ new Set([
  "target",
  "setting",
  "requires",
  "template",
  "configuration",
  "import",
  "submodule",
  "plugin"
]);
var FILE_LISTS = /* @__PURE__ */ new Set(["sources", "headers"]);
var UNCONDITIONAL = /* @__PURE__ */ new Map([
  ["import", "import the file always, and put the condition inside it"],
  [
    "submodule",
    'include it always, and put the condition around its targets or set its "toolsets"'
  ],
  ["plugin", "load the plugin always"],
  ["template", "put the condition inside the template"],
  ["configuration", "put the condition inside the configuration"]
]);
var misplaced_statement_default = {
  id: "bakefile/misplaced-statement",
  summary: "A statement stands in a block, or under a condition, where it may not.",
  level: "error",
  checks: {
    file: ({ tree }) => tree.statements.flatMap((statement) => check(statement, void 0, void 0)),
    "bakefile/conditional-pic": () => ({
      message: 'the first assignment to "pic" in a module cannot be conditional, so Bakefile crashes',
      remedy: 'move it into a template, or give "pic" a plain value in this module first'
    })
  }
};
function check(statement, block, condition) {
  const { kind, body } = statement;
  const fault = inWrongBlock(statement, block) ?? underCondition(statement, condition) ?? withoutEffect(statement);
  const inner = body.flatMap(
    (child) => kind === "unit" ? check(child, statement, void 0) : check(child, block, statement)
  );
  return fault ? [{ at: headOf(statement), ...fault }, ...inner] : inner;
}
function inWrongBlock({ form }, block) {
  if (FILE_LISTS.has(form) && block?.form !== "target" && block?.form !== "template") {
    return {
      message: `a list of ${form} cannot stand outside a target or template, so Bakefile stops`,
      remedy: "move it into a target or template, or keep the names in a variable"
    };
  }
  if (!block || !TOP_LEVEL.has(form)) return void 0;
  return {
    message: `${describeForm(form)} cannot stand inside a ${block.form}, so Bakefile stops`,
    remedy: "move it to the top level of the file",
    related: [{ at: headOf(block), message: `the ${block.form} starts here` }]
  };
}
function underCondition({ form }, condition) {
  const remedy = UNCONDITIONAL.get(form);
  if (!condition || !remedy) return void 0;
  const manual = form === "import" || form === "submodule" ? "" : ", although the manual allows it";
  return {
    message: `${describeForm(form)} cannot be conditional${manual}, so Bakefile stops`,
    remedy,
    related: [{ at: headOf(condition), message: "the condition" }]
  };
}
function withoutEffect({ kind, body }) {
  const isVoid = body.length > 0 && body.every(({ form }) => form === ";" || form === "requires");
  if (kind !== "conditional" || !isVoid) return void 0;
  return {
    message: `the body of this "if" is nothing but "${body[0]?.form ?? ""}", so Bakefile crashes`,
    remedy: "remove that from the body; an empty one is written {}"
  };
}
function describeForm(form) {
  return form === "target" ? "a target" : `"${form}"`;
}
function headOf(statement) {
  const { span } = statement;
  const last = statement.kind === "conditional" ? statement.subject : "name" in statement && statement.name;
  return last ? span.source.span(span.start, last.span.end) : span;
}

// rules/bakefile/missing-property.ts
var missing_property_default = {
  id: "bakefile/missing-property",
  summary: "An external target has no file, or a file with compile-commands has no outputs.",
  level: "error",
  checks: {
    "bakefile/missing-property": (fact, { tool }) => {
      const { name, of } = fact;
      const isFile = name === "outputs";
      return {
        message: `${of.label} has ${isFile ? "compile-commands but " : ""}no ${quote(name)}${consequence(fact, tool)}`,
        remedy: isFile ? 'set its "outputs" to the files that the commands write' : 'set "file" to the Visual Studio project that it stands for'
      };
    }
  }
};

// rules/bakefile/mixed-and-or.ts
var mixed_and_or_default = {
  id: "bakefile/mixed-and-or",
  summary: "&& and || meet without parentheses, and Bakefile binds them the other way round from C.",
  level: "warning",
  checks: {
    *file({ tree }) {
      if (!tree.source.text.includes("||")) return;
      for (let $items = allExpressions(tree.statements), $index = 0; $index < $items.length; $index++) {
        const conjunction = $items[$index];
        {
          if (conjunction.kind !== "call" || conjunction.name.text !== "&&") continue;
          const bare = conjunction.arguments.filter(isBareDisjunction).map(({ span }) => span);
          const [first] = bare;
          if (!first) continue;
          yield {
            at: conjunction.span,
            message: `Bakefile evaluates ${quote(textOf(first))} before the "&&" beside it, unlike C and its own manual`,
            remedy: "add parentheses to say which is meant",
            fix: {
              description: "add the parentheses that Bakefile assumes",
              safe: true,
              edits: bare.flatMap(({ source, start, end }) => [
                { at: source.span(start, start), text: "(" },
                { at: source.span(end, end), text: ")" }
              ])
            }
          };
        }
      }
    }
  }
};
function isBareDisjunction(operand) {
  return operand.kind === "call" && operand.name.text === "||" && operand.arguments[0]?.span.start === operand.span.start;
}

// rules/bakefile/negation-in-makefile.ts
var negation_in_makefile_default = {
  id: "bakefile/negation-in-makefile",
  summary: "A != or ! that make has to decide is never true.",
  level: "warning",
  checks: {
    "bakefile/negation": ({ negation }) => ({
      message: `${quote(textOf(negation))} is never true in a makefile, because the macro for negation that Bakefile writes is faulty`,
      remedy: "test with == for the values that you want, joined by ||"
    })
  }
};

// rules/bakefile/no-toolsets.ts
var no_toolsets_default = {
  id: "bakefile/no-toolsets",
  summary: "A root file names no toolsets, so nothing is checked for any.",
  level: "note",
  checks: {
    "bakefile/no-toolsets": () => ({
      message: 'this file names no toolsets and no other includes it, so Bakefile needs "-t" and what depends on a toolset is not checked',
      remedy: 'add "toolsets = gnu;", or set bakefile.toolset in .buildlint.yml'
    })
  }
};

// rules/bakefile/non-ascii.ts
var CONSEQUENCE = "so Bakefile ends with a Python traceback that names no place";
var non_ascii_default = {
  id: "bakefile/non-ascii",
  summary: "A file holds a byte-order mark or another character outside ASCII.",
  level: "error",
  checks: {
    file: ({ tree: { source } }) => {
      const found = /[^\0-\x7f]/u.exec(source.text);
      const at = found && source.span(found.index, found.index + found[0].length);
      if (source.hasBom) {
        return {
          at: source.span(0, 0),
          message: `the file starts with a byte-order mark (BOM), ${CONSEQUENCE}`,
          remedy: "save it as ASCII, or as UTF-8 without a BOM",
          related: at ? [{ at, message: "this is not ASCII either" }] : [],
          fix: {
            description: "remove the byte-order mark",
            safe: true,
            edits: [],
            removesBom: true
          }
        };
      }
      if (!at) return void 0;
      return {
        at,
        message: `${nameOf2(at)} is not ASCII, ${CONSEQUENCE}`,
        remedy: "use only ASCII, in comments too"
      };
    }
  }
};
function nameOf2(character) {
  const text2 = textOf(character);
  const code = (text2.codePointAt(0) ?? 0).toString(16).toUpperCase();
  if (character.source.encoding === "latin1") return `the byte 0x${code}`;
  const name = `${quote(text2)} (U+${code.padStart(4, "0")})`;
  return /[\u2018-\u201f]/.test(text2) ? `the typographic quote ${name}` : name;
}

// rules/bakefile/not-a-path.ts
var not_a_path_default = {
  id: "bakefile/not-a-path",
  summary: "A path property holds a command or a compiler flag.",
  level: "warning",
  checks: {
    *"bakefile/items"({ name, isPath, items }) {
      for (let $items = isPath ? items : [], $index = 0; $index < $items.length; $index++) {
        const item = $items[$index];
        {
          const text2 = spell(item);
          const isCommand = text2.includes("`");
          if (!isCommand && !/^-[IL]/.test(text2)) continue;
          const options = name === "libdirs" ? "link-options" : "compiler-options";
          yield {
            at: item.at,
            message: `${quote(text2)} is a ${isCommand ? "command" : "flag"}, but Bakefile takes each item of ${name} for a path under the source folder`,
            remedy: isCommand ? `move it to ${options}` : `name only the folder, or move the flag to ${options}`
          };
        }
      }
    }
  }
};

// rules/bakefile/output-conflict.ts
var output_conflict_default = {
  id: "bakefile/output-conflict",
  summary: "Two toolsets or modules generate the same file.",
  level: "error",
  checks: {
    "bakefile/output-conflict": ({ path, property, first, second, outcome }) => {
      const writers = first.module !== second.module ? `for ${quote(first.module)} (${first.toolset}) and for ${quote(second.module)} (${second.toolset})` : first.toolset === second.toolset ? `twice by ${first.toolset}` : `by both ${first.toolset} and ${second.toolset}`;
      return {
        message: `${quote(path)} would be written ${writers}, so ${outcome === "accepted" ? "one overwrites the other" : "Bakefile stops"}`,
        remedy: `set ${property} to a path of its own${property.endsWith("solutionfile") ? ", in another folder since the projects are written beside it" : ""}`,
        related: [{ at: first.at, message: "the first writer" }]
      };
    },
    "bakefile/make-clash": ({ name, first, second }) => ({
      outcome: "accepted",
      message: `${first.label} and ${second.label} are both ${quote(name)} to make, which builds only one of them`,
      remedy: 'rename the file of a submodule, or give a target another "basename" or "outputdir"',
      related: [{ at: first.at, message: "the other one" }]
    })
  }
};

// rules/bakefile/overwritten-value.ts
var overwritten_value_default = {
  id: "bakefile/overwritten-value",
  summary: "= on a list property discards what the same block has assigned.",
  level: "warning",
  checks: {
    loss: ({ key, why }) => {
      if (typeof why === "string" || why.code !== "bakefile/replaced") return void 0;
      const { earlier, later } = why;
      const { source, end } = later.name.span;
      const operator = end + (/^\s*=/.exec(source.text.slice(end))?.[0].length ?? 0) - 1;
      const edits = [{ at: source.span(operator, operator), text: "+" }];
      return {
        at: later.name.span,
        message: `this = discards ${quote(textOf(earlier.expression.span))}, which the same block has put into ${key}`,
        remedy: "write += to keep both, or remove the earlier assignment",
        related: [{ at: earlier.name.span, message: "discarded" }],
        fix: operator < end ? void 0 : { description: "change = to +=", safe: false, edits }
      };
    }
  }
};

// rules/bakefile/plugin-not-run.ts
var plugin_not_run_default = {
  id: "bakefile/plugin-not-run",
  summary: "A plugin is not run, so the names that it could add are unknown.",
  level: "note",
  meansUnchecked: true,
  checks: {
    "bakefile/plugin": ({ name }) => ({
      message: `plugin ${quote(name)} is not run, so target types, toolsets, file types and variables that it could add are not checked`,
      cause: name
    })
  }
};

// rules/bakefile/wording.ts
var TYPE_FAULTS = {
  list: { because: "it is a list", expected: "one item, in quotes if it holds spaces" },
  "joined-list": {
    because: "a list cannot be joined to other text",
    expected: "the list on its own, or write out each item"
  },
  "not-boolean": { expected: "true, false (both without quotes) or a comparison" },
  "bare-boolean": {
    because: "true and false are booleans, not text",
    expected: "quotes around it"
  },
  "not-one-word": {
    because: "it must be one word, with nothing joined to it",
    expected: "a plain word, or a variable that holds one"
  },
  "two-anchors": {
    because: "one path cannot be put inside another",
    expected: "one anchor, at the start"
  }
};
var reasons = {
  "bakefile/arises-in": ({ target, inner }) => {
    const { because, related = [], ...others } = wordReason(wording, inner);
    const origin = `this arises in ${target.label}`;
    return {
      ...others,
      because: because ? `${because} (${origin})` : origin,
      related: [...related, { at: target.at, message: "the target that it arises in" }]
    };
  },
  "bakefile/module-runs-again": {
    because: "Bakefile does not count a module's own file as imported, and runs it a second time"
  },
  "bakefile/legacy-include": {
    because: "that file is XML for Bakefile 0.2, which later versions cannot read",
    remedy: "rewrite that file in the language of Bakefile 1.x"
  },
  "bakefile/not-in-srcdir": ({ form }) => ({
    because: `${form} starts from the folder of this file, not from srcdir`
  }),
  "bakefile/target-type": { remedy: `use one of ${[...TARGET_TYPES.keys()].join(", ")}` },
  "bakefile/file-runs-twice": {
    because: "this file runs more than once, in modules that do not share the import",
    remedy: "include it once, from a module above all that need it"
  },
  "bakefile/one-namespace": ({ what }) => ({
    because: what === "target" ? "an id must be unique in the whole project, whatever conditions stand around it" : `all modules share one set of ${what}s`
  }),
  "bakefile/own-base": ({ what }) => ({
    because: `a ${what} cannot be its own base`,
    remedy: "remove the base"
  }),
  "bakefile/late-base": ({ what, later }) => ({
    because: `a ${what} must be defined before it is named`,
    remedy: `move the ${what} up, or import its file earlier; a submodule runs after its whole parent`,
    related: [{ at: later, message: "defined only here" }]
  }),
  "bakefile/base-is-target": {
    because: "that is a target, and only templates can be bases",
    remedy: 'use "deps" to link with it, or move the common part into a template'
  },
  "bakefile/prefix": ({ scope }) => scope.kind === "module" ? { because: "a prefix names a target that this module has defined above" } : {
    because: `a prefix names a file that ${scope.label} has listed above, spelt as it is there`,
    remedy: 'list the file first; for another target, start the prefix with "::"'
  },
  "bakefile/nameless-file": ({ file }) => ({
    because: `the search for it ends in a traceback at ${file.label}, whose name has no value yet`,
    remedy: "list that file after this statement",
    related: [{ at: file.at, message: "this comes first in the search" }]
  }),
  "bakefile/no-such-output": ({ count }) => ({
    because: `the file has ${plural(count, "output")}, and they are counted from 0`,
    expected: count > 1 ? `%(out0) to %(out${count - 1})` : "%(out)"
  }),
  "bakefile/nothing-to-extend": nothingToExtend,
  "bakefile/unset": unset,
  "bakefile/short-reference": ({ name, stem }) => ({
    because: "without parentheses, the whole word is the name",
    remedy: `write $(${stem})${name.slice(stem.length)}`
  }),
  "bakefile/reads-itself": ({ name, isInValue }) => ({
    because: "a reference stands for the final value of a variable, not the one before",
    ...isInValue && { remedy: `to add to it, write "${name} += ..." without the reference` }
  }),
  "bakefile/type": ({ fault, written }) => ({
    ...fault && TYPE_FAULTS[fault],
    related: written ? [{ at: written, message: "the value is written here" }] : []
  }),
  "bakefile/stray-at-sign": {
    remedy: 'correct the anchor; put quotes around an "@" that is only text'
  },
  "bakefile/placeholder": {
    expected: "%(in), %(out), or %(out0) and so on for one of several outputs"
  },
  "bakefile/external-file": { expected: "a .vcproj, .vcxproj or .csproj file" },
  "bakefile/unlisted-configuration": {
    because: 'makefiles ignore "configurations", but Bakefile would stop for Visual Studio'
  },
  "bakefile/never-looks": {
    because: "Bakefile does not look, and writes it into the build all the same"
  },
  "bakefile/not-built": ({ target: { guard, at } }) => ({
    because: "it is not built for this toolset",
    remedy: "put the dependency under the same condition as the target",
    related: [{ at: guard?.expression.span ?? at, message: "the target is dropped here" }]
  }),
  "bakefile/other-target-type": ({ name, target, appliedAt }) => ({
    because: `it is a property only of ${describeOwners(name)}${isReadByAccident(name, target) ? ", and works here by accident" : ""}`,
    related: [{ at: appliedAt, message: "the template is applied here" }]
  })
};
var losses = {
  "bakefile/module-dropped": "its module is not generated for this toolset",
  "bakefile/file-dropped": "its condition is false",
  "bakefile/no-property": "no property of this type of target",
  "bakefile/unmet": ({ guard: { configuration, expression } }) => configuration ? `only for configuration ${configuration.text}` : `the condition ${conditionText(expression)} is false`,
  "bakefile/replaced": () => "replaced by a later =",
  "bakefile/replaced-under": ({ guard }) => `replaced under the condition ${conditionText(guard.expression)}`,
  "bakefile/copied-before": ({ copy: { by } }) => `assigned after ${by.kind} ${by.name} had taken over the value`
};
var remarks = {
  "bakefile/after-bases": "These are its own statements, as written. They run after those of:",
  "bakefile/applied-to": "It is applied to:",
  "bakefile/arch": "It is the platform that is chosen in Visual Studio.",
  "bakefile/assigned-after-list": "That is its final value. A file list copies a list or a conditional value when it runs, and these assignments come later:",
  "bakefile/config": "It is the configuration that is built. Here that can be:",
  "bakefile/toolset": "It is the toolset that Bakefile generates for. Here that can be:",
  "bakefile/may-change": "This may be incomplete, since a file, a template or a name is not known.",
  "bakefile/name-unknown": "No file that is known here defines it. A plugin, or a file or template that is missing, may.",
  "bakefile/never-runs": "No target here uses it.",
  "bakefile/not-built-for": ({ toolsets }) => `The target is not built for ${listOf(toolsets, "or")}.`,
  "bakefile/setting": "It gets its value when make runs.",
  "bakefile/setting-with-default": "It gets its value when make runs. The default is:"
};
var wording = { reasons, losses, remarks };
function describeOwners(property) {
  const owners = ownersOf(property);
  const types = owners.filter((owner) => TARGET_TYPES.has(owner));
  const targets = types.length === TARGET_TYPES.size ? "targets" : `${listOf(types)} targets`;
  const others = owners.filter((owner) => !TARGET_TYPES.has(owner)).map((owner) => `${owner}s`);
  return listOf(types.length > 0 ? [targets, ...others] : others);
}
function nothingToExtend({ name, scope }) {
  const owners = describeOwners(name);
  if (!owners) {
    return {
      because: "+= needs a value to extend",
      remedy: "correct the name, or set it with = first"
    };
  }
  if (scope.kind === "file") {
    return {
      because: "a single file has no such property, although the manual shows one",
      remedy: "set it for the whole target, or move the file into a library of its own"
    };
  }
  return {
    because: `it is a property of ${owners}, which a ${scope.kind} cannot extend`,
    remedy: "move the statement to where the property exists"
  };
}
function unset({ name, scope, isInFileList }) {
  const owners = describeOwners(name);
  if (owners) {
    return { because: `it is a property of ${owners}, and this is looked up in a ${scope.kind}` };
  }
  if (/^[A-Z][A-Z\d_]+$/.test(name)) {
    return {
      remedy: `define it; for a variable of make or MSBuild, write '$(${name})' in single quotes`
    };
  }
  if (!isInFileList) return {};
  return {
    because: "a file list needs its variables at the moment it runs, although the manual lets them come later",
    remedy: "define it before the file list; for a template, in the module or in a base template"
  };
}

// rules/bakefile/property-scope.ts
var REMEDIES = /* @__PURE__ */ new Map([
  ["module", "set it where it applies; to share it among targets, use a template"],
  [
    "file",
    "set it for the whole target, or move the file into a library of its own; the per-file flags of the manual do not work"
  ]
]);
var property_scope_default = {
  id: "bakefile/property-scope",
  summary: "A property is set in a scope where it has no effect.",
  level: "warning",
  checks: {
    "bakefile/stray-property": ({ name, scope }) => ({
      message: isReadByAccident(name, scope) ? `${quote(name)} is a property only of ${describeOwners(name)}: on ${scope.label} it works by accident, and Bakefile warns that it is never used` : `${quote(name)} has no effect on ${scope.label}: Bakefile reads it only from ${describeOwners(name)}`,
      remedy: REMEDIES.get(scope.kind) ?? "move it to where it applies, or remove it"
    })
  }
};

// rules/bakefile/quoted-anchor.ts
var quoted_anchor_default = {
  id: "bakefile/quoted-anchor",
  summary: "An anchor stands in quotes, where it is the name of a folder.",
  level: "warning",
  checks: {
    *"bakefile/items"({ name, isPath, items }) {
      for (let $items = isPath ? items : [], $index = 0; $index < $items.length; $index++) {
        const item = $items[$index];
        {
          const [first] = item.parts;
          const [folder = ""] = first?.kind === "word" ? first.text.split("/", 1) : [];
          if (!ANCHORS.includes(folder)) continue;
          yield {
            at: item.at,
            message: `in quotes ${folder} is no anchor, so ${name} gets a folder of that very name`,
            remedy: `put ${folder} before the opening quote`
          };
        }
      }
    }
  }
};

// rules/bakefile/read-only-property.ts
var read_only_property_default = {
  id: "bakefile/read-only-property",
  summary: "A read-only property is assigned.",
  level: "error",
  checks: {
    "bakefile/read-only": (fact, { tool }) => ({
      message: `property ${quote(fact.name)} is read-only${consequence(fact, tool)}`,
      remedy: fact.name === "id" ? 'set "basename" to name the output file, or rename the target' : "remove the assignment"
    })
  }
};

// rules/bakefile/requires-version.ts
var requires_version_default = {
  id: "bakefile/requires-version",
  summary: "A requires statement is malformed, or asks for a Bakefile that was never released.",
  level: "error",
  checks: {
    *file({ tree }) {
      for (let $items = statementsOfForm(tree.statements, "requires").map(
        argumentOf
      ), $index = 0; $index < $items.length; $index++) {
        const { text: text2, span: at } = $items[$index];
        {
          if (!isVersion(text2)) {
            yield {
              at,
              message: `${quote(text2)} is not a version number, so Bakefile stops`,
              remedy: "write numbers separated by dots, such as 1.2.6"
            };
          } else if (isUnreleased(text2)) {
            yield {
              at,
              message: `version ${quote(text2)} is newer than any Bakefile, so every one of them stops`,
              remedy: "require 1.2.6, the last release, or an earlier one"
            };
          }
        }
      }
    }
  }
};

// rules/bakefile/shadowed-builtin.ts
var LISTS = /* @__PURE__ */ new Map([
  ["toolset", "toolsets"],
  ["config", "configurations"],
  ["arch", "archs"]
]);
var shadowed_builtin_default = {
  id: "bakefile/shadowed-builtin",
  summary: "An assignment hides the built-in toolset, config or arch.",
  level: "warning",
  checks: {
    "bakefile/shadowed-builtin": ({ name }) => ({
      message: `assigning ${quote(name)} selects nothing: it only hides the real $(${name}) from the conditions that test it`,
      remedy: `set "${LISTS.get(name) ?? name}" to choose what is generated, or give the variable another name`
    })
  }
};

// rules/bakefile/skipped-configuration.ts
var skipped_configuration_default = {
  id: "bakefile/skipped-configuration",
  summary: "A configuration that two submodules import applies only in the first.",
  level: "warning",
  checks: {
    "bakefile/skipped-configuration": ({ name, first }) => ({
      message: `Bakefile has run the body of configuration ${quote(name)} in ${quote(first.path)}, and skips it in this module`,
      remedy: "import the file once, from a module above both",
      key: name
    })
  }
};

// rules/bakefile/srcdir-order.ts
var srcdir_order_default = {
  id: "bakefile/srcdir-order",
  summary: "A srcdir statement is not at the very top of its file.",
  level: "error",
  checks: {
    *file({ tree: { statements } }) {
      const all = statementsOfForm(statements, "srcdir");
      const first = statements.find(({ form }) => form !== "srcdir");
      if (!first || all.length === 0) return;
      const obstacle = statements.find(({ form }) => form !== "srcdir" && form !== "requires");
      const topLevel = new Set(statements);
      for (let $items = all.filter((statement) => follows(statement, first)), $index = 0; $index < $items.length; $index++) {
        const srcdir = $items[$index];
        {
          if (!topLevel.has(srcdir)) {
            yield nested(srcdir);
            continue;
          }
          const isRefused = obstacle && follows(srcdir, obstacle);
          yield {
            ...isRefused ? afterStatement(srcdir, obstacle) : afterRequires(srcdir, first),
            at: srcdir.span,
            remedy: "move it to the top of the file; only comments may come before it",
            // Of several, the last one counts, so moving one could change which that is.
            fix: all.length === 1 ? moveBefore(srcdir.span, first.span) : void 0
          };
        }
      }
    }
  }
};
function follows(statement, other) {
  return statement.span.start > other.span.start;
}
function subject(srcdir) {
  return `srcdir ${quote(argumentOf(srcdir).text)}`;
}
function nested(srcdir) {
  return {
    at: srcdir.span,
    message: `${subject(srcdir)} stands inside another statement, so Bakefile stops: it applies to the whole file, without conditions`,
    remedy: "move it to the top of the file, or put the folder into the paths that need it"
  };
}
function afterStatement(srcdir, { span }) {
  return {
    message: `${subject(srcdir)} follows another statement, so Bakefile stops with "missing EOF at 'srcdir'"`,
    related: [
      {
        at: span.source.span(span.start, endOfLine(span)),
        message: "srcdir must come before this"
      }
    ]
  };
}
function afterRequires(srcdir, { span }) {
  return {
    outcome: "accepted",
    message: `${subject(srcdir)} follows "requires": the manual allows that order, but Bakefile's parser refuses it`,
    related: [{ at: span, message: "srcdir before this always works" }]
  };
}
function endOfLine(span) {
  return span.start + textOf(span).search(/[\r\n]|$/);
}
function moveBefore(statement, first) {
  const { source, end } = statement;
  const block = source.span(startWithComments(statement), end);
  const [rest, comment = ""] = /^[ \t]*?([ \t]*\/\/.*)?(?:\r?\n|$)/.exec(source.text.slice(end)) ?? [];
  const isAlone = rest !== void 0 && opensLine(block);
  const removed = isAlone ? source.span(startOfLine(block), end + rest.length) : block;
  const moved = textOf(block) + (isAlone ? comment : "") + source.lineEnd;
  const top = (commentsAbove(first).findLast(isIgnoreComment) ?? first).start;
  return {
    description: "move srcdir to the top",
    safe: true,
    edits: [
      { at: source.span(top, top), text: moved },
      { at: removed, text: "" }
    ]
  };
}
function startWithComments(statement) {
  let { start } = statement;
  for (let $items = commentsAbove(statement), $index = 0; $index < $items.length; $index++) {
    const comment = $items[$index];
    {
      const isAdjacent = statement.source.text.slice(comment.end, start).split("\n").length <= 2;
      if (isAdjacent || isIgnoreComment(comment)) start = comment.start;
    }
  }
  return start;
}

// rules/bakefile/unknown-source-type.ts
var unknown_source_type_default = {
  id: "bakefile/unknown-source-type",
  summary: "A source is of a type that Bakefile does not know how to compile.",
  level: "error",
  checks: {
    "bakefile/uncompilable": ({ path, extension, target }) => ({
      message: `${quote(path)} is among the sources of ${target.label} but of no type that the toolset compiles, so Bakefile stops`,
      remedy: remedyFor(extension)
    })
  }
};
function remedyFor(extension) {
  if (/^(?:h|hh|hpp|hxx|inl)$/.test(extension)) return 'move it to "headers"';
  if (/^(?:def|manifest)$/.test(extension)) {
    return 'move it to "headers", and name it in "link-options" for the linker';
  }
  if (sourceExtensions("msvs").includes(extension)) {
    return "list it under a condition on $(toolset) that holds only for Visual Studio 2010 and later";
  }
  return 'end its name in .c, .cpp, .cxx or .cc, or give it "compile-commands" and "outputs"';
}

// rules/bakefile/unnecessary-escape.ts
var unnecessary_escape_default = {
  id: "bakefile/unnecessary-escape",
  summary: "A backslash in a string escapes nothing, and is dropped.",
  level: "warning",
  checks: {
    *file({ tree: { source, statements } }) {
      if (!source.text.includes("\\")) return;
      for (let $items = allExpressions(statements), $index = 0; $index < $items.length; $index++) {
        const string = $items[$index];
        {
          if (string.kind !== "text" || string.token !== "string") continue;
          const escapes = [...textOf(string.span).matchAll(/\\./gs)];
          const needless = escapes.find(([escape]) => !/^\\["\\$]/.test(escape));
          if (needless)
            yield report(
              source.span(string.span.start + needless.index, string.span.start + needless.index + 2)
            );
        }
      }
    }
  }
};
function report(at) {
  const character = textOf(at).charAt(1);
  return {
    at,
    message: `Bakefile drops the backslash before ${quote(character)}: only \\", \\\\ and \\$ are escapes`,
    remedy: character === "'" ? "use double quotes around a string that holds a single one" : "write \\\\ for a backslash, or / in a path"
  };
}

// rules/bakefile/unset-part.ts
var unset_part_default = {
  id: "bakefile/unset-part",
  summary: "A list loses a whole item because a variable in it is not set.",
  level: "warning",
  checks: {
    "bakefile/unset-part": ({ name, item, instance }) => ({
      message: `Bakefile leaves ${quote(textOf(item))} out of ${name}${instance ? ` in ${instance}` : ""}, because a variable in it is not set`,
      remedy: 'set the variable to "" first, or put the item under the same condition'
    })
  }
};

// rules/bakefile/unsupported-by-toolset.ts
var ONLY_FOR_STUDIO = 'put it inside an "if" on $(toolset) that holds only for Visual Studio';
var unsupported_by_toolset_default = {
  id: "bakefile/unsupported-by-toolset",
  summary: "A toolset cannot express a target, a value or a condition.",
  level: "error",
  checks: {
    "bakefile/unsupported": (fact, { tool }) => {
      const { message, remedy } = explain(fact);
      return { message: message + consequence(fact, tool), remedy };
    }
  }
};
function explain({ construct, writesMakefiles }) {
  const output = writesMakefiles ? "a makefile" : "a Visual Studio project";
  switch (construct.what) {
    case "external":
      return { message: "a makefile cannot build an external target", remedy: ONLY_FOR_STUDIO };
    case "arm64":
      return {
        message: 'the Visual Studio toolsets have no platform for "arm64"',
        remedy: 'add it to "archs" only under a condition on $(toolset)'
      };
    case "top-builddir":
      return {
        message: "the Visual Studio toolsets do not know @top_builddir",
        remedy: "use @builddir or @top_srcdir, or put it under a condition on $(toolset)"
      };
    case "setting-srcdir":
      return {
        message: "a makefile cannot have @srcdir in a setting",
        remedy: "start the path with @top_srcdir, or take it from a variable of the module"
      };
    case "second-output":
      return {
        message: "a makefile cannot give an action more than one output",
        remedy: 'keep one, or use "compile-commands" on the input file, which may have several'
      };
    case "one-output-only":
      return {
        message: "the commands of a file with several outputs cannot use $@",
        remedy: "write %(out0), %(out1) and so on"
      };
    case "toolsets":
      return {
        message: `toolsets depends on ${quote(construct.open.text)}, which has no value when they are chosen`,
        remedy: "list them without a condition"
      };
    case "unset":
      return {
        message: `${construct.name} has no value in ${construct.instance}, not even its default`,
        remedy: `give ${construct.name} a plain value before the conditional one`
      };
    case "action":
      return {
        message: `a Visual Studio project cannot depend on action ${quote(construct.name)}`,
        remedy: 'keep the dependency for makefiles by an "if" on $(toolset), and use "pre-build-commands" here'
      };
    case "foreign-action":
      return {
        message: `a makefile cannot depend on action ${quote(construct.name)} of another module, which has no outputs`,
        remedy: 'give the action "outputs", or move it into this module'
      };
    case "toolset":
      return {
        message: `$(toolset) is not filled in inside a list such as ${construct.name}`,
        remedy: "write the item out for each toolset, under a condition on $(toolset)"
      };
    case "replacement":
      return {
        message: `= replaces ${construct.name} depending on ${quote(construct.open.text)}, but a makefile can only add items by it`,
        remedy: "write += instead"
      };
    case "text":
      return {
        message: `${construct.name} holds ${quote(construct.open.text)}, which has no value while ${output} is written`,
        remedy: writesMakefiles && construct.open.source === "arch" ? ONLY_FOR_STUDIO : "write the value out"
      };
    default: {
      const { what, name, open } = construct;
      const isSetting = open.source === "setting";
      const manual = isSetting ? ", whatever the manual says of settings" : "";
      const isStudioOnly = writesMakefiles && !isSetting && name !== "deps";
      return {
        message: `${what} ${quote(name)} depends on ${quote(open.text)}, which ${output} cannot express${manual}`,
        remedy: isStudioOnly ? `${ONLY_FOR_STUDIO}; $(toolset) must be tested first` : "decide it by $(toolset) or a plain variable; only flags in makefiles may depend on a setting"
      };
    }
  }
}

// rules/bakefile/unused-variable.ts
var unused_variable_default = {
  id: "bakefile/unused-variable",
  summary: "A variable is no property, and nothing reads it.",
  level: "warning",
  checks: {
    "bakefile/unread": ({ name, candidates, hides, at, because }) => {
      const origin = because ? ` (${because})` : "";
      if (hides) {
        return {
          message: `nothing reads this ${quote(name)}: a reference finds the variable of the scope that it is written in${origin}`,
          remedy: "read it in this scope or in a template, or remove it",
          related: [{ at: hides, message: "the outer variable keeps this value" }]
        };
      }
      const { suggestion, fix } = respell(name, candidates, at);
      return {
        message: `${quote(name)} is no property and nothing reads it, so it has no effect${origin}${suggestion}`,
        remedy: "correct the name, or remove the assignment",
        fix
      };
    }
  }
};

// rules/bakefile/index.ts
var rules = [
  absolute_path_default,
  append_to_scalar_default,
  backslash_in_path_default,
  builddir_outside_target_default,
  configuration_base_default,
  dependency_cycle_default,
  doubled_flag_default,
  duplicate_source_default,
  duplicate_srcdir_default,
  glued_comment_default,
  ignored_by_toolsets_default,
  ignored_condition_default,
  impossible_comparison_default,
  late_assignment_default,
  lost_default_default,
  misplaced_statement_default,
  missing_property_default,
  mixed_and_or_default,
  negation_in_makefile_default,
  no_toolsets_default,
  non_ascii_default,
  not_a_path_default,
  output_conflict_default,
  overwritten_value_default,
  plugin_not_run_default,
  property_scope_default,
  quoted_anchor_default,
  read_only_property_default,
  requires_version_default,
  shadowed_builtin_default,
  skipped_configuration_default,
  srcdir_order_default,
  unknown_source_type_default,
  unnecessary_escape_default,
  unset_part_default,
  unsupported_by_toolset_default,
  unused_variable_default
];
module.exports = {
  format,
  rules,
  wording
};
