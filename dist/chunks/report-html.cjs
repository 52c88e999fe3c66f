'use strict';
const {
  acrossKeys,
  headline,
  remarks
} = require("./report-diff.cjs");
const {
  loadCatalog
} = require("./rule-pages.cjs");
require("./report-markdown-shared.cjs");
require("./report-annotations-shared.cjs");
require("./report-hosted.cjs");
const {
  findingFinder
} = require("./engine-units-graph.cjs");
const {
  Owners
} = require("./engine-changes-owners.cjs");
const {
  explainLoss
} = require("./engine-units-explain.cjs");
const {
  describeFix,
  generated_version_default
} = require("./report-text.cjs");
require("./get-east-asian-width.cjs");
const {
  tally
} = require("./report-tally.cjs");
const {
  sourceOf
} = require("./report-context.cjs");
const {
  coverageOf
} = require("./engine-coverage.cjs");
require("./engine-judge.cjs");
require("./rules-syntax-error.cjs");
const {
  SEVERITY,
  identityOf,
  locate
} = require("./engine-finding.cjs");
require("./workspace-git-error.cjs");
require("./engine-usage-error.cjs");
require("./base-path-set.cjs");
require("./syntax-parse.cjs");
require("./rules-queries.cjs");
require("./syntax-walk.cjs");
require("./rules-wording.cjs");
require("./syntax-mismatch.cjs");
require("./rules-phrases.cjs");
require("./base-cycles.cjs");
require("./syntax-matcher.cjs");
require("./base-limits.cjs");
const {
  cached,
  getOrAdd,
  groupBy,
  weaklyCached
} = require("./base-collections.cjs");
const {
  ROOT,
  comparePlaces,
  upwardFrom
} = require("./base-source.cjs");
require("./syntax-syntax-fault.cjs");
const {
  plural,
  shorten,
  visible
} = require("./fastest-levenshtein.cjs");
require("./helpers.cjs");

// src/report/html.ts
const { createHash: createHash2 } = require("node:crypto");

// generated:generated:page
var generated_page_default = { "script": '"use strict";(()=>{function xt(e){let t=new Map;return n=>kt(t,n,e)}function Ot(e){let t=new WeakMap;return n=>kt(t,n,e)}function ce(e){let t;return()=>(t??={result:e()}).result}function kt(e,t,n){let r=e.get(t);if(r!==void 0||e.has(t))return r;let o=n(t);return e.set(t,o),o}function X(e,t){let n=new Map;for(let r of e){let o=t(r),i=n.get(o);i?i.push(r):n.set(o,[r])}return n}function Ee(e,t){let n=new Set(e);for(let r of n)for(let o of t(r))n.add(o);return n}var _t="buildlint-data";function St({shapes:e,nodes:t}){let n=[];for(let r of t){if(typeof r!="object"){n.push(r);continue}let o=r.slice(1).map(s=>n[s]),i=e[r[0]];n.push(i?Object.fromEntries(i.map((s,l)=>[s,o[l]])):o)}return n.at(-1)}var ie=["error","warning","note"];function Ct(e){let{findings:t,units:n}=e,r=n.flatMap(d=>d.links.flatMap(({kind:a,label:u,...c})=>{let f=n[c.to];return f?[{kind:a,label:u,from:d,to:f,finding:t[c.finding??-1]}]:[]})),o=d=>d.findings.flatMap(a=>t[a]??[]).sort(Nt),i=X(n.flatMap(d=>o(d).map(a=>({unit:d,finding:a}))),({finding:d})=>d),s=X(r,({from:d})=>d),l=X(r,({to:d})=>d);return{...e,ranked:t.toSorted(Nt),findingsOf:o,helpFor:d=>e.rules.find(({id:a})=>a===d),unitsWith:d=>i.get(d)?.map(({unit:a})=>a)??[],edgesFrom:d=>s.get(d)??[],edgesTo:d=>l.get(d)??[]}}function ee({state:e}){return e===void 0||e==="new"||e==="old"}function U(e){return e?ie.indexOf(e.level):ie.length}function z(e){return e.toSorted((t,n)=>U(t)-U(n))[0]}function Nt(e,t){return+(t.state==="new")-+(e.state==="new")||U(e)-U(t)}var Ls=new Uint32Array(65536);var Be=8;var lr=new Map([["	","\\\\t"],[`\n`,"\\\\n"],["\\r","\\\\r"]]);function he(e){return e.replace(/[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]/gu,t=>lr.get(t)??`\\\\u{${(t.codePointAt(0)??0).toString(16)}}`)}function It(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\\ud800-\\udbff]$/,"")}\\u2026`}function xe(e,t="and"){let n=e.length>Be?[...e.slice(0,Be-1),`${e.length-Be+1} more`]:e;return n.length<2?n.join(""):`${n.slice(0,-1).join(", ")} ${t} ${n.at(-1)??""}`}function Oe(e){return e.startsWith("in ")?e:`for ${e}`}function F(e,t,n=`${t}s`){return`${e} ${e===1?t:n}`}function h(e,...t){let[n="",...r]=e.split("."),o=document.createElement(n);return r.length&&o.classList.add(...r),R(o,...t)}function T(e,t,...n){let r=document.createElementNS("http://www.w3.org/2000/svg",e);return R(N(r,t),...n)}function N(e,t){for(let[n,r]of Object.entries(t))r===void 0?e.removeAttribute(n):e.setAttribute(n,String(r));return e}function R(e,...t){return e.replaceChildren(...jt(t)),e}function jt(e){return e?typeof e=="string"?[document.createTextNode(he(e))]:e instanceof Node?[e]:e.flatMap(jt):[]}function J(e){return document.createTextNode(e.replace(/[^\\t\\n]+/g,he))}function ke(e,t){return e.map((n,r)=>[r>0&&t,n])}var Lt=["level","rule","path","state","only","search","way"];function fe(){let[,e="",t,n]=/^#?([^/?]*)(?:\\/([^?]*))?\\??(.*)/.exec(location.hash)??[],r=new URLSearchParams(n),o=Lt.map(i=>[i,r.get(i)||void 0]);return{...Object.fromEntries(o),view:e,id:t}}function W(e){let t=new URLSearchParams;for(let o of Lt)e[o]&&t.set(o,e[o]);let[n,r]=[e.id&&`/${e.id}`,t.toString()];return`#${e.view}${n??""}${r&&`?${r}`}`}function Z(e){location.hash=W(e)}function Pt(e){history.replaceState(history.state,"",W(e))}function H(e,...t){return N(h("a",...t),{href:W(e)})}function se(e,t,...n){let r=N(h(`button.${e}`,...n),{type:"button"});return r.addEventListener("click",t),r}function _e(e,t){let n=N(document.createElement("input"),{type:"search",placeholder:e,"aria-label":e,autocomplete:"off",spellcheck:!1});return n.addEventListener("input",()=>{t(n.value)}),n}function Se(e){let t=e.toLowerCase().split(/\\s+/);return n=>{let r=n.toLowerCase();return t.every(o=>r.includes(o))}}function Ne(){return N(h("p.status"),{role:"status"})}function ge(e,t){let n=h("details",h("summary",e)),r=()=>{n.append(h("div",t()))};return n.addEventListener("toggle",r,{once:!0}),n}function Ce(e){return N(e,{tabindex:-1})}function V(e,...t){return h("section",h("h3",e),...t)}var Ge=100,ar=1;function ze(e,t,n,r){let o=0,i=l=>{let d=t.slice(o,o+=l).map(r);e.append(...d);let a=t.length-o;return a<=0?s.remove():R(s,`Show ${a>Ge?`${Ge} of ${a}`:a} more`),d[0]},s=se("more",()=>{let l=i(Ge);l&&Ce(l).focus()});return i(t.length<=n+ar?t.length:n),[e,o<t.length&&s]}function M(e,t,n,r){return ze(h(`ul.${e}`),t,n,o=>h("li",r(o)))}var Ye={error:"\\u2715",warning:"\\u25B2",note:"\\u25CF"};function D({file:e,line:t}){return t===void 0?e:`${e}:${t}`}function Y(e){return e.split(/(?<=[/\'])/).map((t,n)=>[n>0&&h("wbr"),t])}function B(e,t){let n=e.file===t&&e.line!==void 0;return h("span.spot",n?`line ${e.line}`:Y(D(e)))}function pe(e){return h(`span.badge.${e}`,e)}function Ie({name:e,kind:t,at:n}){return n?n.file===e?t:n.file:"not read"}function Q(e,t=e.name){return H({view:"unit",id:e.id},t)}function je({id:e},t){return H({view:"finding",id:e},t)}function le(e){return ie.flatMap(t=>{let n=e.filter(r=>r.level===t).length;return n?[F(n,t)]:[]}).join(", ")}function Le(e){let t=z(e)?.level,{length:n}=e.filter(({level:r})=>r===t);return t?`${Ye[t]} ${n}`:""}function Pe({checkedInFull:e,builds:t}){return`${e} of ${F(t,"build")} checked in full`}function me(e){return h("code.value",Y(e===""||e!==e.trim()?`"${e}"`:e))}function K(e){return e.map(t=>h("p.notice",t))}function Ke(e,t){if(!t)return;let{firstLine:n,lines:r,from:o,to:i}=t,s=r.map((l,d)=>{let a=n+d===e.line,u=a?[J(l.slice(0,o)),h("mark",J(l.slice(o,i))),J(l.slice(i))]:J(l);return h(a?"div.line.marked":"div.line",h("span.number",`${n+d}`),h("code",u))});return h("div.source",s)}function Te({summary:e,blocks:t}){return h("div.help",h("p",h("strong",e)),t.map(dr))}function dr(e){switch(e.kind){case"heading":return h("h4",e.text);case"code":return h("pre",J(e.text));case"paragraph":return h("p",Tt(e.phrase));case"table":return h("table",e.rows.map(ur))}}function ur(e,t){let n=t===0?"th":"td";return h("tr",e.map(r=>h(n,Tt(r))))}function Tt(e){return e.map((t,n)=>n%2?h("code",J(t)):J(t))}var cr=3,hr=4,We={new:"new",old:"older",fixed:"fixed","hidden-new":"new, but hidden","hidden-old":"older, now hidden"};function ae(e,t,n){return M("cards",t,n,r=>{let o=e.helpFor(r.rule);return we(e,r,o&&ge("About this rule",()=>Te(o)))})}function we(e,t,n){let{level:r,state:o,at:i,remedy:s,fix:l,cause:d}=t,a=e.unitsWith(t);return h(`article.card.finding.${r}`,h("header",pe(r),o&&h(`span.badge.state-${o}`,We[o]),N(je(t,Y(D(i))),{class:"place",title:"Link to this finding"}),o==="fixed"&&h("span.muted","in the base"),h("code.rule",t.rule)),h("p.message",t.message),Ke(i,t.excerpt),h("dl",ye("Remedy",s),ye("Fix",l),ye("Caused by",d&&Mt(d,i.file)),ye("Related",t.related.length>0&&M("related",t.related,cr,u=>Mt(u,i.file))),ye(a.length===1?"Unit":"Units",a.length>0&&M("inline",a,hr,u=>Q(u)))),n)}function ye(e,t){return t&&[h("dt",e),h("dd",t)]}function Mt({message:e,at:t,excerpt:n},r){return[e," ",B(t,r),Ke(t,n)]}var qe=10,Rt=25,Xe=12,fr=4;function At(e,t){let n=(...d)=>e.ranked.filter(({state:a})=>a&&d.includes(a)),[r,o,i]=[n("new"),n("old"),n("fixed")],s=n("hidden-new","hidden-old");return{element:h("div.column",h("h2",`Compared with ${t.base}`),h("p.muted",`${Pe(e.summary)}.`),K([...e.summary.remarks,...e.summary.cuts,...t.remarks]),V(r.length?F(r.length,"new finding"):"No new findings",ae(e,r,qe),o.length>0&&h("p",H({view:"findings",state:"old"},F(o.length,"older finding")))),(t.measures.length>0||s.length>0)&&V("What the change keeps from being reported",M("plain",t.measures,Rt,({description:d,at:a})=>[d,a&&[" ",B(a)]]),ae(e,s,qe)),V("Changed settings",h("p.muted",t.headline),Je(t.settings,d=>gr(e,d))),i.length>0&&V(F(i.length,"fixed finding"),ae(e,i,qe))),show:()=>{}}}function Je(e,t){return M("cards",e,Rt,n=>h("article.card.changed",h("header",h("code.key",n.key),B(n.at)),M("values",n.removed,Xe,r=>h("del",me(r))),M("values",n.added,Xe,r=>h("ins",me(r))),t(n)))}function gr(e,{reaches:t}){let n=[...X(t,({contexts:r})=>r.join("; "))];return M("plain",n,fr,([r,o])=>{let i=o.flatMap(({unit:s})=>e.units[s]??[]);return h("div.reach",h("span.muted",`Reaches ${F(i.length,"unit")}${r&&` ${Oe(r)}`}:`),M("inline",i,Xe,s=>Q(s)))})}var Ze="unchecked";function te(e,t){let{level:n,rule:r,path:o,state:i,only:s,search:l}=t,d=Se(l??"");return e.ranked.filter(a=>(i?a.state===i:ee(a))&&(!n||a.level===n)&&(!r||a.rule===r)&&(!o||pr(a.at.file,o))&&(s!==Ze||a.unchecked)&&(!l||d(mr(a))))}function pr(e,t){return t.endsWith("/")?e.startsWith(t):e===t}var mr=Ot(e=>{let t=[e,...e.related].flatMap(({message:n,at:r,excerpt:o})=>[n,D(r),o?.lines[(r.line??0)-o.firstLine]]);return[e.rule,e.remedy,...t].join(`\n`)});function $t(e){let[t=""]=e,n=t.slice(0,t.lastIndexOf("/")+1);for(let r of e)for(;!r.startsWith(n);)n=n.replace(/[^/]*\\/$/,"");return r=>r.slice(0,r.indexOf("/",n.length)+1)||r}var yr=8;function Vt(e,t){let n=(r,o,i)=>{let{length:s}=te(e,{...t,[r]:o}),l=s?`tile.${o}`:"tile.none";return Ut({route:t,name:r,value:o},l,h("strong",`${s}`)," ",i(s))};return[ie.map(r=>n("level",r,o=>o===1?r:`${r}s`)),n("only",Ze,()=>["could not be checked ",h("small",Pe(e.summary))])]}function Ht(e,t){let n=Object.entries(We).map(([d,a])=>({value:d,label:a,findings:te(e,{...t,state:d})})).filter(({findings:d})=>d.length>0),r=te(e,{...t,rule:void 0}),o=te(e,t),i=$t(o.map(({at:d})=>d.file)),s=Ft(r,({rule:d})=>d),l=Ft(o,({at:d})=>i(d.file));return[Qe("By state",t,"state",n),Qe("By rule",t,"rule",s),Qe("By folder",t,"path",l)]}function Ft(e,t){return[...X(e,t)].map(([n,r])=>({value:n,findings:r,rank:U(z(r))})).sort((n,r)=>n.rank-r.rank||r.findings.length-n.findings.length)}function Qe(e,t,n,r){if(r.length===0)return;let o=r.reduce((l,{findings:d})=>Math.max(l,d.length),0),i=r.findIndex(({value:l})=>l===t[n]),s=({value:l,label:d=l,findings:a})=>{let u=h("span.count",`${a.length}`),c=[h("span.name",Y(d))," ",u,wr(a,o)];return N(Ut({route:t,name:n,value:l},"facet",c),{title:le(a)})};return V(e,M("plain",r,Math.max(yr,i+1),s))}function wr(e,t){let n=[...X(e,({level:r})=>r)].map(([r,{length:o}])=>{let i=h(`span.${r}`);return i.style.width=`${100*o/t}%`,i});return h("span.bar",n)}function Ut({route:e,name:t,value:n},r,...o){let i=e[t]===n;return N(se(r,()=>{Z({...e,[t]:i?void 0:n})},o),{"aria-pressed":i,"data-key":`${t} ${n}`})}var vr=30,br=["state","level","only","rule","path","search"];function Dt(e){let t=e.findings.filter(ee).length,n=h("div.tiles"),r=N(h("aside.facets"),{"aria-label":"Filters"}),o=Ne(),i=h("div.chips"),s=h("div"),l=_e("Search the findings",c=>{Pt({...fe(),view:"findings",search:c}),a(fe())}),d;function a(c){let f={...c,view:"findings"};if(d===W(f))return;d=W(f);let g=te(e,f);l.value!==f.search&&(l.value=f.search??""),R(n,Vt(e,f)),R(r,Ht(e,f)),R(i,Er(f));let m=i.hasChildNodes()&&g.every(ee),y=`${g.length} of ${F(t,"finding")}`;R(o,m?y:F(g.length,"finding"));let E=i.hasChildNodes()?"No finding matches.":e.summary.tally;R(s,g.length?ae(e,g,vr):h("p.empty",E))}return{element:h("div",h("h2.unseen","Findings"),n,K([...e.summary.remarks,...e.summary.cuts]),h("div.split",r,h("div",l,h("div.toolbar",o,i),s))),show:a}}function Er(e){return br.map(t=>{let n=e[t];return n?N(se("chip",()=>{Z({...e,[t]:void 0})},h("span.muted",`${t} `),n," \\u2715"),{"aria-label":`Remove the filter ${n}`}):void 0})}function Bt(e){let t=h("div.column");return{element:t,show:({id:n})=>R(t,xr(e,n))}}function xr(e,t){let n=H({view:"findings"},"All findings"),r=e.findings.find(d=>d.id===t);if(!r)return[h("h2","No such finding"),K(["This audit has no finding with that link. It may have been mended since."]),h("p",n)];let{rule:o,at:i}=r,s=e.helpFor(o),l=[n,H({view:"findings",rule:o},"All of this rule"),H({view:"findings",path:i.file},"All in this file")];return[h("h2",`Finding at ${D(i)}`),h("p.muted",ke(l," \\xB7 ")),we(e,r),s&&V(`About ${o}`,Te(s))]}function Gt({summary:e,findings:t,units:n,change:r}){let o=[...r?[{view:"change",label:"Change",count:void 0}]:[],{view:"findings",label:"Findings",count:t.filter(ee).length},{view:"unit",label:"Graph and units",count:n.filter(({at:s})=>s).length}].map(({view:s,label:l,count:d})=>({view:s,element:H({view:s},l,d!==void 0&&[" ",h("span.count",`${d}`)])})),i=o.map(({element:s})=>s);return{element:h("header.top",h("h1","buildlint ",h("span","audit")),h("nav",i),h("p",e.tally)),mark(s){for(let{view:l,element:d}of o)N(d,{"aria-current":l===s?"page":void 0})}}}function zt({version:e}){return h("footer.bottom",h("p",`Made by buildlint ${e}. Press `,h("kbd","/")," to search."))}function Yt(e,t){let n=new Map,r,o=()=>{let i=fe(),s=t(i),l=s.element.isConnected;return l||e.replaceChildren(s.element),s.show(i),document.title=`${e.querySelector("h2")?.textContent??""} \\xB7 buildlint`,history.state===null&&history.replaceState(Math.random(),""),r=history.state,{isSameView:l}};addEventListener("hashchange",()=>{let i={scroll:scrollY,focus:document.activeElement};n.set(r,i);let{isSameView:s}=o(),l=n.get(r),d=s&&i.focus?.hasAttribute("data-key"),a=l??(d?i:void 0),u=Or(e,a?.focus),c=e.querySelector("h2");(u??(c&&Ce(c)))?.focus({preventScroll:!0}),scrollTo(0,a?.scroll??0),l||u?.scrollIntoView({block:"nearest",inline:"nearest"})}),history.scrollRestoration="manual",o()}function Or(e,t){if(t instanceof HTMLElement&&e.contains(t))return t;for(let n of["data-key","href"]){let r=t?.getAttribute(n);if(r)return e.querySelector(`[${n}="${CSS.escape(r)}"]`)}return null}var Kt={units:12,edges:20},kr=26,_r=7,Sr=3,Nr=60,et=["to","from"];function qt(e,t){let n=Ee([t],o=>[...e.edgesFrom(o).map(({to:i})=>i),...e.edgesTo(o).map(({from:i})=>i)]),r=e.units.filter(o=>n.has(o));return Wt(e,e.units)??Wt(e,r)??Cr(e,t)}function Wt(e,t){if(t.length>Kt.units)return;let n=t.flatMap(r=>e.edgesFrom(r));return n.length>Kt.edges?void 0:{units:t,edges:n,leftOut:{to:0,from:0}}}function Cr(e,t){let n=new Set([t]),r=new Set,o=et.map(l=>({unit:t,side:l}));for(let{unit:l,side:d}of o){let a=Me(e,l,d).filter(c=>!n.has(c[d])),u=l===t?a.slice(0,_r):a.filter(Re).slice(0,Sr);for(let c of u.slice(0,kr-n.size))n.add(c[d]),r.add(c),o.push({unit:c[d],side:d})}let i=[...n].flatMap(l=>e.edgesFrom(l)).filter(l=>n.has(l.to)).filter(l=>Re(l)||l.from===t||l.to===t),s=l=>[...new Set(Me(e,t,l).map(a=>a[l]))].filter(a=>!n.has(a)).length;return{units:[...n],edges:[...new Set([...r,...i])].slice(0,Nr),leftOut:{to:s("to"),from:s("from")}}}function Me(e,t,n){let r=o=>U(z(e.findingsOf(o[n])));return(n==="to"?e.edgesFrom(t):e.edgesTo(t)).toSorted((o,i)=>U(o.finding)-U(i.finding)||Number(Re(i))-Number(Re(o))||r(o)-r(i))}function Re({kind:e,finding:t}){return e!=="imports"||t!==void 0}var Ir=new Map([["ArrowLeft",{x:-1,y:0}],["ArrowRight",{x:1,y:0}],["ArrowUp",{x:0,y:-1}],["ArrowDown",{x:0,y:1}]]),jr=3;function Xt(e,t){let n=r=>{for(let o of e)N(o.element,{tabindex:o===r?0:-1})};n(t);for(let r of e)r.element.addEventListener("keydown",o=>{let i=Ir.get(o.key);if(!i||o.altKey||o.metaKey)return;o.preventDefault();let s=Lr(e,r,i)??r;n(s),s.element.focus()})}function Lr(e,t,n){return e.flatMap(o=>{let[i,s]=[o.x-t.x,o.y-t.y],l=i*n.x+s*n.y,d=Math.abs(i*n.y+s*n.x);return l>1?[{stop:o,cost:l+jr*d}]:[]}).sort((o,i)=>o.cost-i.cost)[0]?.stop}var wn=Object.defineProperty,Pr=(e,t,n)=>t in e?wn(e,t,{enumerable:!0,configurable:!0,writable:!0,value:n}):e[t]=n,Tr=(e,t)=>{for(var n in t)wn(e,n,{get:t[n],enumerable:!0})},Mr=(e,t,n)=>Pr(e,typeof t!="symbol"?t+"":t,n),Rr={};Tr(Rr,{Graph:()=>G,alg:()=>dt});var Ar=Object.defineProperty,vn=(e,t)=>{for(var n in t)Ar(e,n,{get:t[n],enumerable:!0})},at=class{constructor(e){this._isDirected=!0,this._isMultigraph=!1,this._isCompound=!1,this._nodes=Object.create(null),this._in=Object.create(null),this._preds=Object.create(null),this._out=Object.create(null),this._sucs=Object.create(null),this._edgeObjs=Object.create(null),this._edgeLabels=Object.create(null),this._nodeCount=0,this._edgeCount=0,this._defaultNodeLabelFn=()=>{},this._defaultEdgeLabelFn=()=>{},e&&(this._isDirected="directed"in e?e.directed:!0,this._isMultigraph="multigraph"in e?e.multigraph:!1,this._isCompound="compound"in e?e.compound:!1),this._isCompound&&(this._parent=Object.create(null),this._children=Object.create(null),this._children["\\0"]=Object.create(null))}isDirected(){return this._isDirected}isMultigraph(){return this._isMultigraph}isCompound(){return this._isCompound}setGraph(e){return this._label=e,this}graph(){return this._label}setDefaultNodeLabel(e){return typeof e!="function"?this._defaultNodeLabelFn=()=>e:this._defaultNodeLabelFn=e,this}nodeCount(){return this._nodeCount}nodes(){return Object.keys(this._nodes)}sources(){return this.nodes().filter(e=>this.inEdges(e).length===0)}sinks(){return this.nodes().filter(e=>this.outEdges(e).length===0)}setNodes(e,t){let n=arguments.length>1;return e.forEach(r=>{n?this.setNode(r,t):this.setNode(r)}),this}setNode(e,t){return e in this._nodes?(arguments.length>1&&(this._nodes[e]=t),this):(this._nodes[e]=arguments.length>1?t:this._defaultNodeLabelFn(e),this._isCompound&&(this._parent[e]="\\0",this._children[e]=Object.create(null),this._children["\\0"][e]=!0),this._in[e]=Object.create(null),this._preds[e]=Object.create(null),this._out[e]=Object.create(null),this._sucs[e]=Object.create(null),++this._nodeCount,this)}node(e){return this._nodes[e]}hasNode(e){return e in this._nodes}removeNode(e){if(e in this._nodes){let t=n=>this.removeEdge(this._edgeObjs[n]);delete this._nodes[e],this._isCompound&&(this._removeFromParentsChildList(e),delete this._parent[e],this.children(e).forEach(n=>{this.setParent(n)}),delete this._children[e]),Object.keys(this._in[e]).forEach(t),delete this._in[e],delete this._preds[e],Object.keys(this._out[e]).forEach(t),delete this._out[e],delete this._sucs[e],--this._nodeCount}return this}setParent(e,t){if(!this._isCompound)throw new Error("Cannot set parent in a non-compound graph");if(e+="",t===void 0)t="\\0";else{t+="";for(let n=t;n!==void 0;n=this.parent(n))if(n===e)throw new Error("Setting "+t+" as parent of "+e+" would create a cycle");this.setNode(t)}return this.setNode(e),this._removeFromParentsChildList(e),this._parent[e]=t,this._children[t][e]=!0,this}parent(e){if(this._isCompound){let t=this._parent[e];if(t!=="\\0")return t}}children(e="\\0"){if(this._isCompound){let t=this._children[e];if(t)return Object.keys(t)}else{if(e==="\\0")return this.nodes();if(this.hasNode(e))return[]}return[]}predecessors(e){let t=this._preds[e];if(t)return Object.keys(t)}successors(e){let t=this._sucs[e];if(t)return Object.keys(t)}neighbors(e){let t=this.predecessors(e);if(t){let n=new Set(t),r=this.successors(e);if(r)for(let o of r)n.add(o);return Array.from(n.values())}}isLeaf(e){var t;let n;return this.isDirected()?n=this.successors(e):n=this.neighbors(e),((t=n?.length)!=null?t:0)===0}filterNodes(e){let t=new this.constructor({directed:this._isDirected,multigraph:this._isMultigraph,compound:this._isCompound});t.setGraph(this.graph()),Object.entries(this._nodes).forEach(([o,i])=>{e(o)&&t.setNode(o,i)}),Object.values(this._edgeObjs).forEach(o=>{t.hasNode(o.v)&&t.hasNode(o.w)&&t.setEdge(o,this.edge(o))});let n=Object.create(null),r=o=>{let i=this.parent(o);return i==null||t.hasNode(i)?(n[o]=i,i):i in n?n[i]:r(i)};return this._isCompound&&t.nodes().forEach(o=>t.setParent(o,r(o))),t}setDefaultEdgeLabel(e){return typeof e!="function"?this._defaultEdgeLabelFn=()=>e:this._defaultEdgeLabelFn=e,this}edgeCount(){return this._edgeCount}edges(){return Object.values(this._edgeObjs)}setPath(e,t){if(e.length===0)return this;let n=arguments.length>1;return e.reduce((r,o)=>(n?this.setEdge(r,o,t):this.setEdge(r,o),o)),this}setEdge(e,t,n,r){let o,i,s,l,d=!1;typeof e=="object"&&e!==null&&"v"in e?(o=e.v,i=e.w,s=e.name,arguments.length===2&&(l=t,d=!0)):(o=e,i=t,s=r,arguments.length>2&&(l=n,d=!0)),o=""+o,i=""+i,s!==void 0&&(s=""+s);let a=ve(this._isDirected,o,i,s);if(a in this._edgeLabels)return d&&(this._edgeLabels[a]=l),this;if(s!==void 0&&!this._isMultigraph)throw new Error("Cannot set a named edge when isMultigraph = false");this.setNode(o),this.setNode(i),this._edgeLabels[a]=d?l:this._defaultEdgeLabelFn(o,i,s);let u=$r(this._isDirected,o,i,s);return o=u.v,i=u.w,Object.freeze(u),this._edgeObjs[a]=u,Jt(this._preds[i],o),Jt(this._sucs[o],i),this._in[i][a]=u,this._out[o][a]=u,this._edgeCount++,this}edge(e,t,n){let r=arguments.length===1?tt(this._isDirected,e):ve(this._isDirected,e,t,n);return this._edgeLabels[r]}edgeAsObj(e,t,n){let r=arguments.length===1?this.edge(e):this.edge(e,t,n);return typeof r!="object"||r===null?{label:r}:r}hasEdge(e,t,n){return(arguments.length===1?tt(this._isDirected,e):ve(this._isDirected,e,t,n))in this._edgeLabels}removeEdge(e,t,n){let r=arguments.length===1?tt(this._isDirected,e):ve(this._isDirected,e,t,n),o=this._edgeObjs[r];if(o){let i=o.v,s=o.w;delete this._edgeLabels[r],delete this._edgeObjs[r],Zt(this._preds[s],i),Zt(this._sucs[i],s),delete this._in[s][r],delete this._out[i][r],this._edgeCount--}return this}inEdges(e,t){return this.isDirected()?this.filterEdges(this._in[e],e,t):this.nodeEdges(e,t)}outEdges(e,t){return this.isDirected()?this.filterEdges(this._out[e],e,t):this.nodeEdges(e,t)}nodeEdges(e,t){if(e in this._nodes)return this.filterEdges(Object.assign(Object.create(null),this._in[e],this._out[e]),e,t)}_removeFromParentsChildList(e){delete this._children[this._parent[e]][e]}filterEdges(e,t,n){if(!e)return;let r=Object.values(e);return n==null?r:r.filter(o=>o.v===t&&o.w===n||o.v===n&&o.w===t)}};function Jt(e,t){e[t]?e[t]++:e[t]=1}function Zt(e,t){e[t]!==void 0&&!--e[t]&&delete e[t]}function ve(e,t,n,r){let o=""+t,i=""+n;if(!e&&o>i){let s=o;o=i,i=s}return o+""+i+""+(r===void 0?"\\0":r)}function $r(e,t,n,r){let o=""+t,i=""+n;if(!e&&o>i){let l=o;o=i,i=l}let s={v:o,w:i};return r!=null&&(s.name=r),s}function tt(e,t){return ve(e,t.v,t.w,t.name)}var Fr={};vn(Fr,{read:()=>Dr,write:()=>Vr});function Vr(e){let t={options:{directed:e.isDirected(),multigraph:e.isMultigraph(),compound:e.isCompound()},nodes:Hr(e),edges:Ur(e)},n=e.graph();return n!==void 0&&(t.value=structuredClone(n)),t}function Hr(e){return e.nodes().map(t=>{let n=e.node(t),r=e.parent(t),o={v:t};return n!==void 0&&(o.value=n),r!==void 0&&(o.parent=r),o})}function Ur(e){return e.edges().map(t=>{let n=e.edge(t),r={v:t.v,w:t.w};return t.name!==void 0&&(r.name=t.name),n!==void 0&&(r.value=n),r})}function Dr(e){let t=new at(e.options);return e.value!==void 0&&t.setGraph(e.value),e.nodes.forEach(n=>{t.setNode(n.v,n.value),n.parent!=null&&t.setParent(n.v,n.parent)}),e.edges.forEach(n=>{t.setEdge({v:n.v,w:n.w,name:n.name},n.value)}),t}var dt={};vn(dt,{CycleException:()=>$e,bellmanFord:()=>bn,components:()=>zr,dijkstra:()=>Ae,dijkstraAll:()=>Wr,findCycles:()=>Xr,floydWarshall:()=>Zr,isAcyclic:()=>eo,postorder:()=>oo,preorder:()=>io,prim:()=>so,shortestPaths:()=>lo,tarjan:()=>xn,topsort:()=>kn});var Br=()=>1;function bn(e,t,n,r){return Gr(e,String(t),n||Br,r||function(o){var i;return(i=e.outEdges(o))!=null?i:[]})}function Gr(e,t,n,r){let o=Object.create(null),i,s=0,l=e.nodes(),d=function(c,f){let g=c.v===f?c.w:c.v,m=o[f],y=o[g];if(!m||!y)return;let E=n(c);m.distance+E<y.distance&&(o[g]={distance:m.distance+E,predecessor:f},i=!0)},a=function(){l.forEach(function(c){r(c).forEach(function(f){d(f,c)})})};l.forEach(function(c){let f=c===t?0:Number.POSITIVE_INFINITY;o[c]={distance:f,predecessor:""}});let u=l.length;for(let c=1;c<u&&(i=!1,s++,a(),!!i);c++);if(s===u-1&&(i=!1,a(),i))throw new Error("The graph contains a negative weight cycle");return o}function zr(e){let t=new Set,n=[],r;function o(i){var s,l;t.has(i)||(t.add(i),r.push(i),(s=e.successors(i))==null||s.forEach(o),(l=e.predecessors(i))==null||l.forEach(o))}return e.nodes().forEach(function(i){r=[],o(i),r.length&&n.push(r)}),n}var En=class{constructor(){this._arr=[],this._keyIndices=new Map}size(){return this._arr.length}keys(){return this._arr.map(e=>e.key)}has(e){return this._keyIndices.has(String(e))}priority(e){let t=this._keyIndices.get(String(e));if(t!==void 0)return this._arr[t].priority}min(){if(this.size()===0)throw new Error("Queue underflow");return this._arr[0].key}add(e,t){let n=this._keyIndices,r=String(e);if(!n.has(r)){let o=this._arr,i=o.length;return n.set(r,i),o.push({key:r,priority:t}),this._decrease(i),!0}return!1}removeMin(){if(this.size()===0)throw new Error("Queue underflow");this._swap(0,this._arr.length-1);let e=this._arr.pop();return this._keyIndices.delete(e.key),this._heapify(0),e.key}decrease(e,t){let n=this._keyIndices.get(String(e));if(n===void 0)throw new Error(`Key not found: ${e}`);let r=this._arr[n].priority;if(t>r)throw new Error(`New priority is greater than current priority. Key: ${e} Old: ${r} New: ${t}`);this._arr[n].priority=t,this._decrease(n)}_heapify(e){let t=this._arr,n=2*e,r=n+1,o=e;n<t.length&&(o=t[n].priority<t[o].priority?n:o,r<t.length&&(o=t[r].priority<t[o].priority?r:o),o!==e&&(this._swap(e,o),this._heapify(o)))}_decrease(e){let t=this._arr,n=t[e].priority,r;for(;e!==0&&(r=e>>1,!(t[r].priority<n));)this._swap(e,r),e=r}_swap(e,t){let n=this._arr,r=this._keyIndices,o=n[e],i=n[t];n[e]=i,n[t]=o,r.set(i.key,e),r.set(o.key,t)}},Yr=()=>1;function Ae(e,t,n,r){let o=function(i){var s;return(s=e.outEdges(i))!=null?s:[]};return Kr(e,String(t),n||Yr,r||o)}function Kr(e,t,n,r){let o=Object.create(null),i=new En,s,l,d=function(a){let u=a.v!==s?a.v:a.w,c=o[u];if(!c)return;let f=n(a),g=l.distance+f;if(f<0)throw new Error("dijkstra does not allow negative edge weights. Bad edge: "+a+" Weight: "+f);g<c.distance&&(c.distance=g,c.predecessor=s,i.decrease(u,g))};for(e.nodes().forEach(function(a){let u=a===t?0:Number.POSITIVE_INFINITY;o[a]={distance:u,predecessor:""},i.add(a,u)});i.size()>0;){s=i.removeMin();let a=o[s];if(!a||a.distance===Number.POSITIVE_INFINITY)break;l=a,r(s).forEach(d)}return o}function Wr(e,t,n){return e.nodes().reduce(function(r,o){return r[o]=Ae(e,o,t,n),r},Object.create(null))}function xn(e){return On(e,(t,n)=>{var r;(r=e.successors(n))==null||r.forEach(o=>t(o))})}function qr(e){return On(e,(t,n,r)=>{var o;(o=e.nodeEdges(n))==null||o.forEach(i=>{i!==r&&t(i.v===n?i.w:i.v,i)})})}function On(e,t){let n=0,r=[],o=new Map,i=[];function s(l,d){let a={onStack:!0,lowlink:n,index:n++};if(o.set(l,a),r.push(l),t((u,c)=>{if(o.has(u)){let f=o.get(u);f!=null&&f.onStack&&(a.lowlink=Math.min(a.lowlink,f.index))}else{s(u,c);let f=o.get(u);f&&(a.lowlink=Math.min(a.lowlink,f.lowlink))}},l,d),a.lowlink===a.index){let u=[],c;do{c=r.pop();let f=o.get(c);f&&(f.onStack=!1),u.push(c)}while(l!==c);i.push(u)}}return e.nodes().forEach(function(l){o.has(l)||s(l)}),i}function Xr(e){let t;return e.isDirected()?t=xn(e):t=qr(e),t.filter(function(n){var r;let o=n[0];return o?n.length>1||n.length===1&&((r=e.outEdges(o,o))!=null?r:[]).length>0:!1})}var Jr=()=>1;function Zr(e,t,n){return Qr(e,t||Jr,n||function(r){var o;return(o=e.outEdges(r))!=null?o:[]})}function Qr(e,t,n){let r=Object.create(null),o=e.nodes();return o.forEach(function(i){let s=Object.create(null);r[i]=s,s[i]={distance:0,predecessor:""},o.forEach(function(l){i!==l&&(s[l]={distance:Number.POSITIVE_INFINITY,predecessor:""})}),n(i).forEach(function(l){let d=l.v===i?l.w:l.v,a=t(l),u=s[d];(!u||a<u.distance)&&(s[d]={distance:a,predecessor:i})})}),o.forEach(function(i){let s=r[i];s&&o.forEach(function(l){let d=r[l];d&&o.forEach(function(a){let u=d[i],c=s[a],f=d[a];if(u&&c&&f){let g=u.distance+c.distance;g<f.distance&&(f.distance=g,f.predecessor=c.predecessor)}})})}),r}var $e=class extends Error{constructor(e){super(e),this.name="CycleException"}};function kn(e){let t=new Set,n=new Set,r=[];function o(i){var s;if(n.has(i))throw new $e;t.has(i)||(n.add(i),t.add(i),(s=e.predecessors(i))==null||s.forEach(o),n.delete(i),r.push(i))}if(e.sinks().forEach(o),t.size!==e.nodeCount())throw new $e;return r}function eo(e){if(e.isDirected()){try{kn(e)}catch(t){if(t instanceof $e)return!1;throw t}return!0}return to(e)}function to(e){let t=new Set;function n(r,o){var i;t.add(r);for(let s of(i=e.nodeEdges(r))!=null?i:[]){if(s===o)continue;let l=s.v===r?s.w:s.v;if(t.has(l)||n(l,s))return!0}return!1}for(let r of e.nodes())if(!t.has(r)&&n(r))return!1;return!0}function no(e,t,n,r,o){Array.isArray(t)||(t=[t]);let i=(l=>{var d;return(d=e.isDirected()?e.successors(l):e.neighbors(l))!=null?d:[]}),s=new Set;return t.forEach(function(l){if(!e.hasNode(l))throw new Error("Graph does not have node: "+l);o=ro(l,n==="post",s,i,r,o)}),o}function ro(e,t,n,r,o,i){if(n.has(e))return i;let s=[],l=d=>{n.add(d),t||(i=o(i,d)),s.push({node:d,neighbors:r(d),next:0})};for(l(e);s.length>0;){let d=s[s.length-1];if(d.next<d.neighbors.length){let a=d.neighbors[d.next++];n.has(a)||l(a)}else s.pop(),t&&(i=o(i,d.node))}return i}function _n(e,t,n){return no(e,t,n,function(r,o){return r.push(o),r},[])}function oo(e,t){return _n(e,t,"post")}function io(e,t){return _n(e,t,"pre")}function so(e,t){var n;let r=new at({directed:!1}),o=new Map,i=new En,s;function l(u){let c=u.v===s?u.w:u.v,f=i.priority(c);if(f!==void 0){let g=t(u);g<f&&(o.set(c,s),i.decrease(c,g))}}if(e.nodeCount()===0)return r;e.nodes().forEach(function(u){i.add(u,Number.POSITIVE_INFINITY),r.setNode(u)});let d=e.nodes()[0];d!==void 0&&i.decrease(d,0);let a=!1;for(;i.size()>0;){if(s=i.removeMin(),o.has(s))r.setEdge(s,o.get(s));else{if(a)throw new Error("Input graph is not connected: "+e);a=!0}(n=e.nodeEdges(s))==null||n.forEach(l)}return r}function lo(e,t,n,r){return ao(e,t,n,r??(o=>{var i;return(i=e.outEdges(o))!=null?i:[]}))}function ao(e,t,n,r){if(n===void 0)return Ae(e,t,n,r);let o=!1,i=e.nodes();for(let s=0;s<i.length;s++){let l=i[s];if(l===void 0)continue;let d=r(l);for(let a=0;a<d.length;a++){let u=d[a];u&&n(u)<0&&(o=!0)}if(o)return bn(e,t,n,r)}return Ae(e,t,n,r)}var G=at;function ue(e,t,n,r){let o=r;for(;e.hasNode(o);)o=ut(r);return n.dummy=t,e.setNode(o,n),o}function uo(e){let t=new G().setGraph(e.graph());return e.nodes().forEach(n=>t.setNode(n,e.node(n))),e.edges().forEach(n=>{let r=t.edge(n.v,n.w)||{weight:0,minlen:1},o=e.edge(n);t.setEdge(n.v,n.w,{weight:r.weight+o.weight,minlen:Math.max(r.minlen,o.minlen)})}),t}function Sn(e){let t=new G({multigraph:e.isMultigraph()}).setGraph(e.graph());return e.nodes().forEach(n=>{e.children(n).length||t.setNode(n,e.node(n))}),e.edges().forEach(n=>{t.setEdge(n,e.edge(n))}),t}function Qt(e,t){let n=e.x,r=e.y,o=t.x-n,i=t.y-r,s=e.width/2,l=e.height/2;if(!o&&!i)throw new Error("Not possible to find intersection inside of the rectangle");let d,a;return o===0||Math.abs(i)*s>Math.abs(o)*l?(i<0&&(l=-l),d=l*o/i,a=l):(o<0&&(s=-s),d=s,a=s*i/o),{x:n+d,y:r+a}}function Ve(e){let t=be(Cn(e)+1).map(()=>[]);return e.nodes().forEach(n=>{let r=e.node(n),o=r.rank;o!==void 0&&(t[o]||(t[o]=[]),t[o][r.order]=n)}),t}function co(e){let t=e.nodes().map(r=>{let o=e.node(r).rank;return o===void 0?Number.MAX_VALUE:o}),n=q(Math.min,t);e.nodes().forEach(r=>{let o=e.node(r);Object.hasOwn(o,"rank")&&(o.rank-=n)})}function ho(e){let t=e.nodes().map(s=>e.node(s).rank).filter(s=>s!==void 0),n=q(Math.min,t),r=[];e.nodes().forEach(s=>{let l=e.node(s).rank-n;r[l]||(r[l]=[]),r[l].push(s)});let o=0,i=e.graph().nodeRankFactor;Array.from(r).forEach((s,l)=>{s===void 0&&l%i!==0?--o:s!==void 0&&o&&s.forEach(d=>e.node(d).rank+=o)})}function en(e,t,n,r){let o={width:0,height:0};return arguments.length>=4&&(o.rank=n,o.order=r),ue(e,"border",o,t)}function fo(e,t=Nn){let n=[];for(let r=0;r<e.length;r+=t){let o=e.slice(r,r+t);n.push(o)}return n}var Nn=65535;function q(e,t){if(t.length>Nn){let n=fo(t);return e(...n.map(r=>e(...r)))}else return e(...t)}function Cn(e){let t=e.nodes().map(n=>{let r=e.node(n).rank;return r===void 0?Number.MIN_VALUE:r});return q(Math.max,t)}function go(e,t){let n={lhs:[],rhs:[]};return e.forEach(r=>{t(r)?n.lhs.push(r):n.rhs.push(r)}),n}function po(e,t){return t()}var mo=0;function ut(e){let t=++mo;return e+(""+t)}function be(e,t,n=1){t==null&&(t=e,e=0);let r=i=>i<t;n<0&&(r=i=>t<i);let o=[];for(let i=e;r(i);i+=n)o.push(i);return o}function Fe(e,t){let n={};for(let r of t)e[r]!==void 0&&(n[r]=e[r]);return n}function He(e,t){let n;return typeof t=="string"?n=r=>r[t]:n=t,Object.entries(e).reduce((r,[o,i])=>(r[o]=n(i,o),r),Object.create(null))}var Ue="\\0";function In(e,t,n){var r,o,i,s,l,d;if(!(e&&t&&n&&t.dummy==="edge"&&n.dummy==="edge"&&t.edgeObj&&n.edgeObj&&Object.hasOwn(e,t.edgeObj.v)&&e[t.edgeObj.v]&&Object.hasOwn(e,n.edgeObj.v)&&e[n.edgeObj.v]&&Object.hasOwn(e,t.edgeObj.w)&&e[t.edgeObj.w]&&Object.hasOwn(e,n.edgeObj.w)&&e[n.edgeObj.w]))return 0;let a=!0;t.edgeObj.w===n.edgeObj.w&&(a=!1);let u=a?((o=(r=e[t.edgeObj.v])==null?void 0:r.rank)!=null?o:NaN)+1:((s=(i=e[t.edgeObj.w])==null?void 0:i.rank)!=null?s:NaN)-1,c=Object.entries(e).find(y=>{var E,v;return((E=y[1].edgeObj)==null?void 0:E.v)===t.edgeObj.v&&((v=y[1].edgeObj)==null?void 0:v.w)===t.edgeObj.w&&y[1].rank===u}),f=Object.entries(e).find(y=>{var E,v;return((E=y[1].edgeObj)==null?void 0:E.v)===n.edgeObj.v&&((v=y[1].edgeObj)==null?void 0:v.w)===n.edgeObj.w&&y[1].rank===u});if(!c||!f)return 0;let g=(l=c[1].order)!=null?l:NaN,m=(d=f[1].order)!=null?d:NaN;return isNaN(g-m)?0:g-m}var yo=class{constructor(){Mr(this,"_sentinel");let e={};e._next=e._prev=e,this._sentinel=e}dequeue(){let e=this._sentinel,t=e._prev;if(t!==e)return tn(t),t}enqueue(e){let t=this._sentinel;e._prev&&e._next&&tn(e),e._next=t._next,t._next._prev=e,t._next=e,e._prev=t}toString(){let e=[],t=this._sentinel,n=t._prev;for(;n!==t;)e.push(JSON.stringify(n,wo)),n=n._prev;return"["+e.join(", ")+"]"}};function tn(e){e._prev._next=e._next,e._next._prev=e._prev,delete e._next,delete e._prev}function wo(e,t){if(e!=="_next"&&e!=="_prev")return t}var vo=yo,bo=()=>1;function Eo(e,t){if(e.nodeCount()<=1)return[];let n=Oo(e,t||bo);return xo(n.graph,n.buckets,n.zeroIdx).flatMap(r=>e.outEdges(r.v,r.w)||[])}function xo(e,t,n){var r;let o=[],i=t[t.length-1],s=t[0],l;for(;e.nodeCount();){for(;l=s.dequeue();)nt(e,t,n,l);for(;l=i.dequeue();)nt(e,t,n,l);if(e.nodeCount()){for(let d=t.length-2;d>0;--d)if(l=(r=t[d])==null?void 0:r.dequeue(),l){o=o.concat(nt(e,t,n,l,!0)||[]);break}}}return o}function nt(e,t,n,r,o){let i=[],s=o?i:void 0;return(e.inEdges(r.v)||[]).forEach(l=>{let d=e.edge(l),a=e.node(l.v);o&&i.push({v:l.v,w:l.w}),a.out-=d,lt(t,n,a)}),(e.outEdges(r.v)||[]).forEach(l=>{let d=e.edge(l),a=l.w,u=e.node(a);u.in-=d,lt(t,n,u)}),e.removeNode(r.v),s}function Oo(e,t){let n=new G,r=0,o=0;e.nodes().forEach(l=>{n.setNode(l,{v:l,in:0,out:0})}),e.edges().forEach(l=>{let d=n.edge(l.v,l.w)||0,a=t(l),u=d+a;n.setEdge(l.v,l.w,u);let c=n.node(l.v),f=n.node(l.w);o=Math.max(o,c.out+=a),r=Math.max(r,f.in+=a)});let i=ko(o+r+3).map(()=>new vo),s=r+1;return n.nodes().forEach(l=>{lt(i,s,n.node(l))}),{graph:n,buckets:i,zeroIdx:s}}function lt(e,t,n){var r,o,i;n.out?n.in?(i=e[n.out-n.in+t])==null||i.enqueue(n):(o=e[e.length-1])==null||o.enqueue(n):(r=e[0])==null||r.enqueue(n)}function ko(e){let t=[];for(let n=0;n<e;n++)t.push(n);return t}function _o(e,t){(e.graph().acyclicer==="greedy"?Eo(e,n(e)):So(e,t??null)).forEach(r=>{let o=e.edge(r);e.removeEdge(r),o.forwardName=r.name,o.reversed=!0,e.setEdge(r.w,r.v,o,ut("rev"))});function n(r){return o=>r.edge(o).weight}}function So(e,t){let n=[],r=new Set,o=new Set;function i(d){o.has(d)||(o.add(d),r.add(d),e.outEdges(d).forEach(a=>{r.has(a.w)?n.push(a):i(a.w)}),r.delete(d))}function s(d){var a;o.has(d)||(o.add(d),r.add(d),(a=e.outEdges(d))==null||a.forEach(u=>{var c,f;r.has(u.w)||((c=t.node(d))==null?void 0:c.rank)>((f=t.node(u.w))==null?void 0:f.rank)&&Co(e,u.w,u)?n.push(u):s(u.w)}),r.delete(d))}let l=i;return t&&typeof t.node=="function"&&(l=s),e.sources().forEach(l),e.nodes().forEach(l),n}function No(e){e.edges().forEach(t=>{let n=e.edge(t);if(n.reversed){e.removeEdge(t);let r=n.forwardName;delete n.reversed,delete n.forwardName,e.setEdge(t.w,t.v,n,r)}})}function Co(e,t,n){let r=new Set;function o(i){var s;if(e.sources().includes(i))return!0;r.add(i);for(let l of(s=e.inEdges(i))!=null?s:[])if(!(l.v===n.v&&l.w===n.w)&&!r.has(l.v)&&o(l.v))return!0;return!1}return o(t)}function Io(e){e.graph().dummyChains=[],e.edges().forEach(t=>jo(e,t))}function jo(e,t){let n=t.v,r=e.node(n).rank,o=t.w,i=e.node(o).rank,s=t.name,l=e.edge(t),d=l.labelRank;if(i===r+1)return;e.removeEdge(t);let a,u,c;for(c=0,++r;r<i;++c,++r)l.points=[],u={width:0,height:0,edgeLabel:l,edgeObj:t,rank:r},a=ue(e,"edge",u,"_d"),r===d&&(u.width=l.width,u.height=l.height,u.dummy="edge-label",u.labelpos=l.labelpos),e.setEdge(n,a,{weight:l.weight},s),c===0&&e.graph().dummyChains.push(a),n=a;e.setEdge(n,o,{weight:l.weight},s)}function Lo(e){e.graph().dummyChains.forEach(t=>{let n=e.node(t),r=n.edgeLabel,o;for(e.setEdge(n.edgeObj,r);n.dummy;)o=e.successors(t)[0],e.removeNode(t),r.points.push({x:n.x,y:n.y}),n.dummy==="edge-label"&&(r.x=n.x,r.y=n.y,r.width=n.width,r.height=n.height),t=o,n=e.node(t)})}function ct(e){let t=new Set;function n(r){let o=e.node(r);if(t.has(r))return o.rank;t.add(r);let i=e.outEdges(r),s=i?i.map(d=>d==null?Number.POSITIVE_INFINITY:n(d.w)-e.edge(d).minlen):[],l=q(Math.min,s);return l===Number.POSITIVE_INFINITY&&(l=0),o.rank=l}e.sources().forEach(n)}function de(e,t){return e.node(t.w).rank-e.node(t.v).rank-e.edge(t).minlen}var jn=Po;function Po(e){let t=new G({directed:!1}),n=e.nodes();if(n.length===0)throw new Error("Graph must have at least one node");let r=n[0],o=e.nodeCount();t.setNode(r,{});let i,s;for(;To(t,e)<o&&(i=Mo(t,e),!!i);)s=t.hasNode(i.v)?de(e,i):-de(e,i),Ro(t,e,s);return t}function To(e,t){function n(r){let o=t.nodeEdges(r);o&&o.forEach(i=>{let s=i.v,l=r===s?i.w:s;!e.hasNode(l)&&!de(t,i)&&(e.setNode(l,{}),e.setEdge(r,l,{}),n(l))})}return e.nodes().forEach(n),e.nodeCount()}function Mo(e,t){return t.edges().reduce((n,r)=>{let o=Number.POSITIVE_INFINITY;return e.hasNode(r.v)!==e.hasNode(r.w)&&(o=de(t,r)),o<n[0]?[o,r]:n},[Number.POSITIVE_INFINITY,null])[1]}function Ro(e,t,n){e.nodes().forEach(r=>t.node(r).rank+=n)}var{preorder:Ao,postorder:$o}=dt,Fo=ne;ne.initLowLimValues=ft;ne.initCutValues=ht;ne.calcCutValue=Ln;ne.leaveEdge=Tn;ne.enterEdge=Mn;ne.exchangeEdges=Rn;function ne(e){e=uo(e),ct(e);let t=jn(e);ft(t),ht(t,e);let n,r;for(;n=Tn(t);)r=Mn(t,e,n),Rn(t,e,n,r)}function ht(e,t){let n=$o(e,e.nodes());n=n.slice(0,n.length-1),n.forEach(r=>Vo(e,t,r))}function Vo(e,t,n){let r=e.node(n).parent,o=e.edge(n,r);o.cutvalue=Ln(e,t,n)}function Ln(e,t,n){let r=e.node(n).parent,o=!0,i=t.edge(n,r),s;i||(o=!1,i=t.edge(r,n)),s=i.weight;let l=t.inEdges(n)||[],d=t.outEdges(n)||[],a=l.length,u=a+d.length;for(let c=0;c<u;c++){let f=c<a?l[c]:d[c-a],g=f.v===n;if(c>=a&&f.w===n)continue;let m=g?f.w:f.v;if(m!==r){let y=g===o,E=t.edge(f).weight;s+=y?E:-E;let v=e.edge(n,m);if(v){let p=v.cutvalue;s+=y?-p:p}}}return s}function ft(e,t){arguments.length<2&&(t=e.nodes()[0]),Pn(e,new Set,1,t)}function Pn(e,t,n,r,o){let i=n,s=e.node(r);t.add(r);let l=e.neighbors(r);return l&&l.forEach(d=>{t.has(d)||(n=Pn(e,t,n,d,r))}),s.low=i,s.lim=n++,o?s.parent=o:delete s.parent,n}function Tn(e){return e.edges().find(t=>e.edge(t).cutvalue<0)}function Mn(e,t,n){let r=n.v,o=n.w;t.hasEdge(r,o)||(r=n.w,o=n.v);let i=e.node(r),s=e.node(o),l=i,d=!1;return i.lim>s.lim&&(l=s,d=!0),t.edges().filter(a=>d===nn(e,e.node(a.v),l)&&d!==nn(e,e.node(a.w),l)).reduce((a,u)=>de(t,u)<de(t,a)?u:a)}function Rn(e,t,n,r){let o=n.v,i=n.w;e.removeEdge(o,i),e.setEdge(r.v,r.w,{}),ft(e),ht(e,t),Ho(e,t)}function Ho(e,t){let n=e.nodes().find(o=>!e.node(o).parent);if(!n)return;let r=Ao(e,[n]);r=r.slice(1),r.forEach(o=>{let i=e.node(o).parent,s=t.edge(o,i),l=!1;s||(s=t.edge(i,o),l=!0),t.node(o).rank=t.node(i).rank+(l?s.minlen:-s.minlen)})}function nn(e,t,n){return n.low<=t.lim&&t.lim<=n.lim}var Uo=Do;function Do(e){let t=e.graph().ranker;if(typeof t=="function")return t(e);switch(t){case"network-simplex":rn(e);break;case"tight-tree":Go(e);break;case"longest-path":Bo(e);break;case"none":break;default:rn(e)}}var Bo=ct;function Go(e){ct(e),jn(e)}function rn(e){Fo(e)}var zo=Yo;function Yo(e){let t=Wo(e),n=e.graph();Array.isArray(n.dummyChains)&&n.dummyChains.forEach(r=>{let o=e.node(r),i=o.edgeObj,s=Ko(e,t,i.v,i.w),l=s.path,d=s.lca,a=0,u=l[a],c=!0;for(;r!==i.w;){if(o=e.node(r),c){for(;(u=l[a])!==d&&e.node(u).maxRank<o.rank;)a++;u===d&&(c=!1)}if(!c){for(;a<l.length-1&&e.node(l[a+1]).minRank<=o.rank;)a++;u=l[a]}u!==void 0&&e.setParent(r,u),r=e.successors(r)[0]}})}function Ko(e,t,n,r){let o=[],i=[],s=Math.min(t.get(n).low,t.get(r).low),l=Math.max(t.get(n).lim,t.get(r).lim),d;d=n;do d=e.parent(d),o.push(d);while(d&&(t.get(d).low>s||l>t.get(d).lim));let a=d,u=r;for(;(u=e.parent(u))!==a;)i.push(u);return{path:o.concat(i.reverse()),lca:a}}function Wo(e){let t=new Map,n=0;function r(o){let i=n;e.children(o).forEach(r),t.set(o,{low:i,lim:n++})}return e.children(Ue).forEach(r),t}function qo(e){let t=ue(e,"root",{},"_root"),n=Xo(e),r=Array.from(n.values()),o=q(Math.max,r)-1,i=2*o+1;e.graph().nestingRoot=t,e.edges().forEach(l=>e.edge(l).minlen*=i);let s=Jo(e)+1;e.children(Ue).forEach(l=>{An(e,t,i,s,o,n,l)}),e.graph().nodeRankFactor=i}function An(e,t,n,r,o,i,s){var l;let d=e.children(s);if(!d.length){s!==t&&e.setEdge(t,s,{weight:0,minlen:n});return}let a=en(e,"_bt"),u=en(e,"_bb"),c=e.node(s);e.setParent(a,s),c.borderTop=a,e.setParent(u,s),c.borderBottom=u,d.forEach(f=>{var g;An(e,t,n,r,o,i,f);let m=e.node(f),y=m.borderTop?m.borderTop:f,E=m.borderBottom?m.borderBottom:f,v=m.borderTop?r:2*r,p=y!==E?1:o-((g=i.get(s))!=null?g:0)+1;e.setEdge(a,y,{weight:v,minlen:p,nestingEdge:!0}),e.setEdge(E,u,{weight:v,minlen:p,nestingEdge:!0})}),e.parent(s)||e.setEdge(t,a,{weight:0,minlen:o+((l=i.get(s))!=null?l:0)})}function Xo(e){let t=new Map;function n(r,o){let i=e.children(r);i&&i.length&&i.forEach(s=>n(s,o+1)),t.set(r,o)}return e.children(Ue).forEach(r=>n(r,1)),t}function Jo(e){return e.edges().reduce((t,n)=>t+e.edge(n).weight,0)}function Zo(e){let t=e.graph();e.removeNode(t.nestingRoot),delete t.nestingRoot,e.edges().forEach(n=>{e.edge(n).nestingEdge&&e.removeEdge(n)})}var Qo=ei;function ei(e){function t(n){let r=e.children(n),o=e.node(n);if(r.length&&r.forEach(t),o&&Object.hasOwn(o,"minRank")){o.borderLeft=[],o.borderRight=[];for(let i=o.minRank,s=o.maxRank+1;i<s;++i)on(e,"borderLeft","_bl",n,o,i),on(e,"borderRight","_br",n,o,i)}}e.children(Ue).forEach(t)}function on(e,t,n,r,o,i){let s={width:0,height:0,rank:i,borderType:t},l=o[t][i-1],d=ue(e,"border",s,n);o[t][i]=d,e.setParent(d,r),l&&e.setEdge(l,d,{weight:1})}function ti(e){var t;let n=(t=e.graph().rankdir)==null?void 0:t.toLowerCase();(n==="lr"||n==="rl")&&$n(e)}function ni(e){var t;let n=(t=e.graph().rankdir)==null?void 0:t.toLowerCase();(n==="bt"||n==="rl")&&ri(e),(n==="lr"||n==="rl")&&(oi(e),$n(e))}function $n(e){e.nodes().forEach(t=>sn(e.node(t))),e.edges().forEach(t=>sn(e.edge(t)))}function sn(e){let t=e.width;e.width=e.height,e.height=t}function ri(e){e.nodes().forEach(t=>rt(e.node(t))),e.edges().forEach(t=>{var n;let r=e.edge(t);(n=r.points)==null||n.forEach(rt),Object.hasOwn(r,"y")&&rt(r)})}function rt(e){e.y=-e.y}function oi(e){e.nodes().forEach(t=>ot(e.node(t))),e.edges().forEach(t=>{var n;let r=e.edge(t);(n=r.points)==null||n.forEach(ot),Object.hasOwn(r,"x")&&ot(r)})}function ot(e){let t=e.x;e.x=e.y,e.y=t}function ii(e,t=null){let n=new Set,r=e.nodes().filter(a=>!e.children(a).length),o=r.map(a=>e.node(a).rank),i=q(Math.max,o),s=be(i+1).map(()=>[]);function l(a){if(n.has(a))return;n.add(a);let u=e.node(a);s[u.rank].push(a);let c=e.successors(a);c&&[...c].sort((f,g)=>d(f,g)).forEach(l)}r.sort((a,u)=>e.node(a).rank-e.node(u).rank).forEach(l);function d(a,u){let c=e.node(a),f=e.node(u);return In(t,c,f)}return s}function si(e,t){let n=0;for(let r=1;r<t.length;++r)n+=li(e,t[r-1],t[r]);return n}function li(e,t,n){let r=new Map;n.forEach((a,u)=>r.set(a,u));let o=t.flatMap(a=>{let u=e.outEdges(a);return u?u.map(c=>({pos:r.get(c.w),weight:e.edge(c).weight})).sort((c,f)=>c.pos-f.pos):[]}),i=1;for(;i<n.length;)i<<=1;let s=2*i-1;i-=1;let l=new Array(s).fill(0),d=0;return o.forEach(a=>{let u=a.pos+i;l[u]+=a.weight;let c=0;for(;u>0;)u%2&&(c+=l[u+1]),u=u-1>>1,l[u]+=a.weight;d+=a.weight*c}),d}function ai(e,t=[]){return t.map(n=>{let r=e.inEdges(n);if(!r||!r.length)return{v:n};{let o=r.reduce((i,s)=>{let l=e.edge(s),d=e.node(s.v);return{sum:i.sum+l.weight*d.order,weight:i.weight+l.weight}},{sum:0,weight:0});return{v:n,barycenter:o.sum/o.weight,weight:o.weight}}})}function di(e,t){let n=new Map;e.forEach((o,i)=>{let s={indegree:0,in:[],out:[],vs:[o.v],i};o.barycenter!==void 0&&(s.barycenter=o.barycenter,s.weight=o.weight),n.set(o.v,s)}),t.edges().forEach(o=>{let i=n.get(o.v),s=n.get(o.w);i!==void 0&&s!==void 0&&(s.indegree++,i.out.push(s))});let r=Array.from(n.values()).filter(o=>!o.indegree);return ui(r)}function ui(e){let t=[];function n(o){return i=>{i.merged||(i.barycenter===void 0||o.barycenter===void 0||i.barycenter>=o.barycenter)&&ci(o,i)}}function r(o){return i=>{i.in.push(o),--i.indegree===0&&e.push(i)}}for(;e.length;){let o=e.pop();t.push(o),o.in.reverse().forEach(n(o)),o.out.forEach(r(o))}return t.filter(o=>!o.merged).map(o=>Fe(o,["vs","i","barycenter","weight"]))}function ci(e,t){let n=0,r=0;e.weight&&(n+=e.barycenter*e.weight,r+=e.weight),t.weight&&(n+=t.barycenter*t.weight,r+=t.weight),e.vs=t.vs.concat(e.vs),e.barycenter=n/r,e.weight=r,e.i=Math.min(t.i,e.i),t.merged=!0}function hi(e,t,n,r,o){let i=Object.create(null),s=null,l=null,d=o;typeof t=="boolean"?(d=t,i=Object.create(null)):t&&(i=t,s=n??null,l=r??null);let a=go(e,v=>Object.hasOwn(v,"barycenter")),u=a.lhs,c=a.rhs.sort((v,p)=>p.i-v.i),f=[],g=0,m=0,y=0;u.sort(fi(l,s,!!d));for(let[v,p]of Object.entries(i)){let b=u.findIndex(w=>w.vs[0]===v);u.splice(b+1,0,p)}y=ln(f,c,y),u.forEach(v=>{y+=v.vs.length,f.push(v.vs),g+=v.barycenter*v.weight,m+=v.weight,y=ln(f,c,y)});let E={vs:f.flat(1)};return m&&(E.barycenter=g/m,E.weight=m),E}function ln(e,t,n){let r;for(;t.length&&(r=t[t.length-1]).i<=n;)t.pop(),e.push(r.vs),n++;return n}function fi(e,t,n){return(r,o)=>{if(r.barycenter<o.barycenter)return-1;if(r.barycenter>o.barycenter)return 1;if(e&&(typeof r.vs[0]=="string"||typeof o.vs[0]=="string")){let i=e.node(r.vs[0]),s=e.node(o.vs[0]),l=In(t,i,s);if(l!==0)return l}return n?o.i-r.i:r.i-o.i}}function Fn(e,t,n,r,o){var i,s,l,d,a,u,c,f,g,m,y;let E=null,v=o;typeof r=="boolean"?(v=r,E=null):r!==void 0&&(E=r);let p=e.children(t),b=e.node(t),w=b?b.borderLeft:void 0,x=b?b.borderRight:void 0,C=new Map;w&&(p=p.filter(_=>_!==w&&_!==x));let A=ai(e,p);A.forEach(_=>{if(e.children(_.v).length){let L=Fn(e,_.v,n,E,v);C.set(_.v,L),Object.hasOwn(L,"barycenter")&&pi(_,L)}});let O=di(A,n);gi(O,C);let I=Object.create(null);for(let _=0;_<O.length;_++)for(let L=_+1;L<O.length;L++)if(!(!O[_]||!O[L]||!((i=O[_])!=null&&i.barycenter)||!((s=O[L])!=null&&s.barycenter))&&((l=O[_])==null?void 0:l.barycenter)===O[L].barycenter){let $=(a=(d=O[_])==null?void 0:d.vs[0])!=null?a:"",S=(c=(u=O[L])==null?void 0:u.vs[0])!=null?c:"",k=e.node($),P=e.node(S);if(k.dummy==="edge"&&P.dummy==="edge"&&((f=k.edgeObj)==null?void 0:f.v)===((g=P.edgeObj)==null?void 0:g.v)&&((m=k.edgeObj)==null?void 0:m.w)===((y=P.edgeObj)==null?void 0:y.w))if(k.edgeLabel.reversed){I[S]=O[_],O.splice(_,1),_--;break}else I[$]||(I[$]=O[L],O.splice(L,1),L--)}let j=hi(O,I,E,e,v);if(w&&x){j.vs=[w,j.vs,x].flat(1);let _=e.predecessors(w);if(_&&_.length){let L=e.node(_[0]),$=e.predecessors(x),S=e.node($[0]);Object.hasOwn(j,"barycenter")||(j.barycenter=0,j.weight=0),j.barycenter=(j.barycenter*j.weight+L.order+S.order)/(j.weight+2),j.weight+=2}}return j}function gi(e,t){e.forEach(n=>{n.vs=n.vs.flatMap(r=>{let o=t.get(r);return o?o.vs:r})})}function pi(e,t){e.barycenter!==void 0?(e.barycenter=(e.barycenter*e.weight+t.barycenter*t.weight)/(e.weight+t.weight),e.weight+=t.weight):(e.barycenter=t.barycenter,e.weight=t.weight)}function mi(e,t,n,r){r||(r=e.nodes());let o=yi(e),i=new G({compound:!0}).setGraph({root:o}).setDefaultNodeLabel(s=>e.node(s));return r.forEach(s=>{let l=e.node(s),d=e.parent(s);if(l.rank===t||l.minRank<=t&&t<=l.maxRank){i.setNode(s),i.setParent(s,d||o);let a=e[n](s);a&&a.forEach(u=>{let c=u.v===s?u.w:u.v,f=i.edge(c,s),g=f!==void 0?f.weight:0;i.setEdge(c,s,{weight:e.edge(u).weight+g})}),Object.hasOwn(l,"minRank")&&i.setNode(s,{borderLeft:l.borderLeft[t],borderRight:l.borderRight[t]})}}),i}function yi(e){let t;for(;e.hasNode(t=ut("_root")););return t}function wi(e,t,n){let r=new Map,o;n.forEach(i=>{let s=e.parent(i),l,d;for(;s;){if(l=e.parent(s),l?(d=r.get(l),r.set(l,s)):(d=o,o=s),d&&d!==s){t.setEdge(d,s);return}s=l}})}function Vn(e,t={},n=null){if(typeof t.customOrder=="function"){t.customOrder(e,Vn);return}let r=Cn(e),o=an(e,be(1,r+1),"inEdges"),i=an(e,be(r,-1,-1),"outEdges"),s=ii(e,n);if(dn(e,s),t.disableOptimalOrderHeuristic)return;let l=Number.POSITIVE_INFINITY,d,a=t.constraints||[];for(let u=0,c=0;c<4;++u,++c){vi(u%2?o:i,u%4>=2,a,n),s=Ve(e);let f=si(e,s);f<l?(c=0,d=Object.assign({},s),l=f):f===l&&(d=structuredClone(s))}dn(e,d)}function an(e,t,n){let r=new Map,o=(i,s)=>{r.has(i)||r.set(i,[]),r.get(i).push(s)};for(let i of e.nodes()){let s=e.node(i);if(typeof s.rank=="number"&&o(s.rank,i),typeof s.minRank=="number"&&typeof s.maxRank=="number")for(let l=s.minRank;l<=s.maxRank;l++)l!==s.rank&&o(l,i)}return t.map(function(i){return mi(e,i,n,r.get(i)||[])})}function vi(e,t,n,r){let o=new G;e.forEach(function(i){n.forEach(d=>o.setEdge(d.left,d.right));let s=i.graph().root,l=Fn(i,s,o,r,t);l.vs.forEach((d,a)=>i.node(d).order=a),wi(i,o,l.vs)})}function dn(e,t){Object.values(t).forEach(n=>n.forEach((r,o)=>e.node(r).order=o))}function bi(e,t){let n=Object.create(null);function r(o,i){let s=0,l=0,d=o.length,a=i[i.length-1];return i.forEach((u,c)=>{let f=xi(e,u),g=f?e.node(f).order:d;(f||u===a)&&(i.slice(l,c+1).forEach(m=>{let y=e.predecessors(m);y&&y.forEach(E=>{let v=e.node(E),p=v.order;(p<s||g<p)&&!(v.dummy&&e.node(m).dummy)&&Hn(n,E,m)})}),l=c+1,s=g)}),i}return t.length&&t.reduce(r),n}function Ei(e,t){let n=Object.create(null);function r(s){var l;return((l=e.node(s))==null?void 0:l.dummy)==="border"}if(!e.nodes().some(r))return n;function o(s,l,d,a,u){be(l,d).forEach(c=>{let f=s[c];if(f!==void 0&&e.node(f).dummy){let g=e.predecessors(f);g&&g.forEach(m=>{if(m===void 0)return;let y=e.node(m);y.dummy&&(y.order<a||y.order>u)&&Hn(n,m,f)})}})}function i(s,l){let d=-1,a=-1,u=0;return l.forEach((c,f)=>{if(r(c)){let g=e.predecessors(c);if(g&&g.length){let m=g[0];if(m===void 0)return;a=e.node(m).order,o(l,u,f,d,a),u=f,d=a}}o(l,u,l.length,a,s.length)}),l}return t.length&&t.reduce(i),n}function xi(e,t){if(e.node(t).dummy){let n=e.predecessors(t);if(n)return n.find(r=>e.node(r).dummy)}}function Hn(e,t,n){if(t>n){let o=t;t=n,n=o}let r=Object.hasOwn(e,t)?e[t]:void 0;r||(r=Object.create(null),Object.defineProperty(e,t,{value:r,writable:!0,enumerable:!0,configurable:!0})),r[n]=!0}function Oi(e,t,n){if(t>n){let o=t;t=n,n=o}let r=Object.hasOwn(e,t)?e[t]:void 0;return r!==void 0&&Object.hasOwn(r,n)}function ki(e,t,n,r,o){let i=Object.create(null),s=Object.create(null),l=new Map;return t.forEach(d=>{d.forEach((a,u)=>{i[a]=a,s[a]=a,l.set(a,u)})}),t.forEach(d=>{let a=-1,u=-1,c=!1,f=d,g=d.findIndex(m=>o?.includes(m)||un(m,e,o));g>0&&(f=[d[g],...d.slice(0,g),...d.slice(g+1)],c=!0),f.forEach(m=>{let y=r(m);if(y&&y.length){o!=null&&o.includes(m)&&(y=y.filter(p=>un(p,e,o)));let E=y.sort((p,b)=>{let w=l.get(p),x=l.get(b);return(w!==void 0?w:0)-(x!==void 0?x:0)}),v=(E.length-1)/2;for(let p=Math.floor(v),b=Math.ceil(v);p<=b;++p){let w=E[p];if(w===void 0)continue;let x=l.get(w);if(x!==void 0&&s[m]===m&&a<x&&x!==u&&!Oi(n,m,w)){let C=i[w];C!==void 0&&(s[w]=m,s[m]=i[m]=C,a=x,c&&(a=-1,u=x,c=!1))}}}})}),{root:i,align:s}}function _i(e,t,n,r,o=!1){let i=Object.create(null),s=Si(e,t,n,o),l=o?"borderLeft":"borderRight";function d(g,m){let y=s.nodes().slice(),E=new Set,v=y.pop();for(;v;){if(E.has(v))g(v);else{E.add(v),y.push(v);for(let p of m(v))y.push(p)}v=y.pop()}}function a(g){let m=s.inEdges(g);m?i[g]=m.reduce((y,E)=>{var v;let p=(v=i[E.v])!=null?v:0,b=s.edge(E);return Math.max(y,p+(b!==void 0?b:0))},0):i[g]=0}function u(g){let m=s.outEdges(g),y=Number.POSITIVE_INFINITY;m&&(y=m.reduce((v,p)=>{let b=i[p.w],w=s.edge(p);return Math.min(v,(b!==void 0?b:0)-(w!==void 0?w:0))},Number.POSITIVE_INFINITY));let E=e.node(g);y!==Number.POSITIVE_INFINITY&&E.borderType!==l&&(i[g]=Math.max(i[g]!==void 0?i[g]:0,y))}function c(g){return s.predecessors(g)||[]}function f(g){return s.successors(g)||[]}return d(a,c),d(u,f),Object.keys(r).forEach(g=>{var m;let y=Object.hasOwn(n,g)?n[g]:void 0;y!==void 0&&(i[g]=(m=i[y])!=null?m:0)}),i}function Si(e,t,n,r){let o=new G,i=e.graph(),s=Li(i.nodesep,i.edgesep,r);return t.forEach(l=>{let d;l.forEach(a=>{let u=Object.hasOwn(n,a)?n[a]:void 0;if(u!==void 0){if(o.setNode(u),d!==void 0){let c=Object.hasOwn(n,d)?n[d]:void 0;if(c!==void 0){let f=o.edge(c,u);o.setEdge(c,u,Math.max(s(e,a,d),f||0))}}d=a}})}),o}function Ni(e,t){return Object.values(t).reduce((n,r)=>{let o=Number.NEGATIVE_INFINITY,i=Number.POSITIVE_INFINITY;Object.entries(r).forEach(([l,d])=>{let a=Pi(e,l)/2;o=Math.max(d+a,o),i=Math.min(d-a,i)});let s=o-i;return s<n[0]&&(n=[s,r]),n},[Number.POSITIVE_INFINITY,null])[1]}function Ci(e,t){let n=Object.values(t),r=q(Math.min,n),o=q(Math.max,n);["u","d"].forEach(i=>{["l","r"].forEach(s=>{let l=i+s,d=e[l];if(!d||d===t)return;let a=Object.values(d),u=r-q(Math.min,a);s!=="l"&&(u=o-q(Math.max,a)),u&&(e[l]=He(d,c=>c+u))})})}function Ii(e,t=void 0){let n=e.ul;return n?He(n,(r,o)=>{var i,s;if(t){let d=t.toLowerCase(),a=e[d];if(a&&Object.hasOwn(a,o)&&a[o]!==void 0)return a[o]}let l=Object.values(e).map(d=>{let a=Object.hasOwn(d,o)?d[o]:void 0;return a!==void 0?a:0}).sort((d,a)=>d-a);return(((i=l[1])!=null?i:0)+((s=l[2])!=null?s:0))/2}):Object.create(null)}function ji(e,t){let n=Ve(e),r=Object.assign(bi(e,n),Ei(e,n)),o={},i;["u","d"].forEach(l=>{i=l==="u"?n:Object.values(n).reverse(),["l","r"].forEach(d=>{d==="r"&&(i=i.map(c=>Object.values(c).reverse()));let a=ki(e,i,r,c=>(l==="u"?e.predecessors(c):e.successors(c))||[],t),u=_i(e,i,a.root,a.align,d==="r");d==="r"&&(u=He(u,c=>-c)),o[l+d]=u})});let s=Ni(e,o);return Ci(o,s),Ii(o,e.graph().align)}function Li(e,t,n){return(r,o,i)=>{let s=r.node(o),l=r.node(i),d=0,a;if(d+=s.width/2,Object.hasOwn(s,"labelpos"))switch(s.labelpos.toLowerCase()){case"l":a=-s.width/2;break;case"r":a=s.width/2;break}if(a&&(d+=n?a:-a),a=void 0,d+=(s.dummy?t:e)/2,d+=(l.dummy?t:e)/2,d+=l.width/2,Object.hasOwn(l,"labelpos"))switch(l.labelpos.toLowerCase()){case"l":a=l.width/2;break;case"r":a=-l.width/2;break}return a&&(d+=n?a:-a),d}}function Pi(e,t){return e.node(t).width}function un(e,t,n){var r;if(!n)return!1;let o=(r=t.node(e))==null?void 0:r.edgeObj;if(!o||t.node(e).edgeLabel.reversed)return!1;let i=n.indexOf(o?.v),s=n.indexOf(o?.w);return i!==-1&&s!==-1&&i===(s+1)%n.length||i===(s-1)%n.length}function Ti(e,t){e=Sn(e),Mi(e),Object.entries(ji(e,t)).forEach(([n,r])=>e.node(n).x=r)}function Mi(e){let t=Ve(e),n=e.graph(),r=n.ranksep,o=n.rankalign,i=0;t.forEach(s=>{let l=s.reduce((d,a)=>{var u;let c=(u=e.node(a).height)!=null?u:0;return d>c?d:c},0);s.forEach(d=>{let a=e.node(d);o==="top"?a.y=i+a.height/2:o==="bottom"?a.y=i+l-a.height/2:a.y=i+l/2}),i+=l+r})}var cn=new WeakMap;function Un(e,t={}){return Dn(e,po,t),e}function hn(e,t,n){let r=t;for(;r!==void 0;){let o=e.parent(r);if(o===n)return r;r=o}}function Dn(e,t,n){var r;let o=e.nodes().filter(p=>e.children(p).length),i=new Map;o.forEach(p=>{let b=e.node(p);if(b&&b.rankdir){let w=new G({multigraph:!0,compound:!0});w.setGraph({rankdir:b.rankdir});let x=e.children(p);x.forEach(S=>{let k={...e.node(S)};w.setNode(S,k);let P=e.parent(S);P&&P!==p&&x.includes(P)&&w.setParent(S,P)});let C=new Set;e.edges().forEach(S=>{let k=hn(e,S.v,p),P=hn(e,S.w,p);if(k===S.v&&P===S.w)w.setEdge(S,{...e.edge(S)});else if(k&&P&&k!==P){let Et=`${k}\\0${P}`;C.has(Et)||(C.add(Et),w.setEdge(k,P,{...e.edge(S)}))}}),Dn(w,t,n);let A=yn(w);gn(A,t,n,null),pn(w,A);let O=1/0,I=1/0,j=-1/0,_=-1/0;w.nodes().forEach(S=>{if(S===p)return;let k=w.node(S);k&&typeof k.x=="number"&&typeof k.y=="number"&&typeof k.width=="number"&&typeof k.height=="number"&&(O=Math.min(O,k.x-k.width/2),j=Math.max(j,k.x+k.width/2),I=Math.min(I,k.y-k.height/2),_=Math.max(_,k.y+k.height/2))}),(!isFinite(O)||!isFinite(I)||!isFinite(j)||!isFinite(_))&&(O=I=0,j=_=0);let L=j-O,$=_-I;i.set(p,{minX:O,minY:I,maxX:j,maxY:_,width:L,height:$,offsetX:O,offsetY:I}),b._dagreClusterSubgraph=w}});let s=[],l=p=>{let b=[],w=(e.children(p)||[]).filter(x=>x!==p);for(;w.length>0;){let x=w.shift();b.push(x),(e.children(x)||[]).filter(C=>C!==x).forEach(C=>w.push(C))}return b},d=new Map;o.forEach(p=>{let b=e.node(p);b&&b.rankdir&&i.has(p)&&d.set(p,(e.children(p)||[]).filter(w=>w!==p))});let a=new Set([...d.values()].flat()),u=new Map;d.forEach((p,b)=>{a.has(b)||u.set(b,l(b))});let c=new Set([...u.values()].flat()),f=p=>{for(let[b,w]of u)if(w.includes(p))return b;return p},g=[];e.edges().forEach(p=>{(c.has(p.v)||c.has(p.w))&&g.push({edge:p,label:e.edge(p)})});let m=new Map;c.forEach(p=>{let b=e.parent(p);m.set(p,typeof b=="string"?b:void 0)}),u.forEach((p,b)=>{let w=e.node(b),x=[];p.forEach(O=>{let I=e.node(O);I&&(x.push({id:O,node:I,parent:m.get(O)}),e.removeNode(O))});let C=g.filter(({edge:O})=>p.includes(O.v)||p.includes(O.w)),A=i.get(b);w&&(s.push({clusterId:b,subgraph:w._dagreClusterSubgraph,bounds:A,children:p,removedNodes:x,removedEdges:C}),w.width=A.width,w.height=A.height)});let y=new Set;g.forEach(({edge:p,label:b})=>{let w=f(p.v),x=f(p.w);if(w!==x&&e.hasNode(w)&&e.hasNode(x)){let C=`${w}\\0${x}`;!y.has(C)&&!e.hasEdge(w,x)&&(y.add(C),e.setEdge(w,x,{...b,width:0,height:0}))}});let E=yn(e),v=gn(E,t,n,(r=cn.get(e))!=null?r:null);cn.set(e,v),pn(e,E),y.forEach(p=>{let b=p.indexOf("\\0"),w=p.slice(0,b),x=p.slice(b+1);e.hasEdge(w,x)&&e.removeEdge(w,x)}),s.forEach(({clusterId:p,subgraph:b,bounds:w,removedNodes:x,removedEdges:C})=>{var A,O;let I=e.node(p),j=(A=I?.x)!=null?A:0,_=(O=I?.y)!=null?O:0,L=(w.minX+w.maxX)/2,$=(w.minY+w.maxY)/2;x.forEach(({id:S,node:k,parent:P})=>{e.setNode(S,k),P!==void 0&&e.setParent(S,P)}),C.forEach(({edge:S,label:k})=>{e.setEdge(S,k)}),b.nodes().forEach(S=>{if(S===p)return;let k=b.node(S),P=e.node(S);P&&k&&typeof k.x=="number"&&typeof k.y=="number"&&(P.x=j+(k.x-L),P.y=_+(k.y-$))}),fn(e,b,j-L,_-$),delete I._dagreClusterSubgraph}),o.forEach(p=>{var b,w;let x=e.node(p),C=i.get(p);if(x&&x.rankdir&&x._dagreClusterSubgraph&&C){let A=x._dagreClusterSubgraph,O=(b=x.x)!=null?b:0,I=(w=x.y)!=null?w:0,j=(C.minX+C.maxX)/2,_=(C.minY+C.maxY)/2;A.nodes().forEach(L=>{if(L===p)return;let $=A.node(L),S=e.node(L);if(S&&$&&typeof $.x=="number"&&typeof $.y=="number"){let k=$.x-j,P=$.y-_;S.x=O+k,S.y=I+P}}),fn(e,A,O-j,I-_),delete x._dagreClusterSubgraph}})}function fn(e,t,n,r){t.edges().forEach(o=>{if(!e.hasEdge(o))return;let i=t.edge(o),s=e.edge(o);s.points=i.points.map(l=>({x:l.x+n,y:l.y+r})),Object.hasOwn(i,"x")&&(s.x=i.x+n,s.y=i.y+r)})}function gn(e,t,n,r=null){var o,i;let s=n?.useDynamic!==!1,l=s&&(o=r?.graph)!=null?o:null,d=s&&(i=r?.rawNodes)!=null?i:null;t("    makeSpaceForEdgeLabels",()=>Di(e)),t("    removeSelfEdges",()=>Ji(e)),t("    acyclic",()=>_o(e,l)),t("    nestingGraph.run",()=>qo(e)),t("    rank",()=>Uo(Sn(e))),t("    injectEdgeLabelProxies",()=>Bi(e)),t("    removeEmptyRanks",()=>ho(e)),t("    nestingGraph.cleanup",()=>Zo(e)),t("    normalizeRanks",()=>co(e)),t("    assignRankMinMax",()=>Gi(e)),t("    removeEdgeLabelProxies",()=>zi(e)),t("    normalize.run",()=>Io(e)),t("    parentDummyChains",()=>zo(e)),t("    addBorderSegments",()=>Qo(e)),t("    order",()=>Vn(e,n,d)),t("    insertSelfEdges",()=>Zi(e)),t("    adjustCoordinateSystem",()=>ti(e)),t("    position",()=>Ti(e,n.corePath)),t("    positionSelfEdges",()=>Qi(e));let a=Object.assign(Object.create(null),JSON.parse(JSON.stringify(e._nodes)));return t("    removeBorderNodes",()=>Xi(e)),t("    normalize.undo",()=>Lo(e)),t("    fixupEdgeLabelCoords",()=>Wi(e)),t("    undoCoordinateSystem",()=>ni(e)),t("    translateGraph",()=>Yi(e)),t("    assignNodeIntersects",()=>Ki(e)),t("    reversePoints",()=>qi(e)),t("    acyclic.undo",()=>No(e)),{graph:e,rawNodes:a}}function pn(e,t){e.nodes().forEach(n=>{let r=e.node(n),o=t.node(n);r&&(r.x=o.x,r.y=o.y,r.order=o.order,r.rank=o.rank,t.children(n).length&&(r.width=o.width,r.height=o.height))}),e.edges().forEach(n=>{let r=e.edge(n),o=t.edge(n);r.points=o.points,Object.hasOwn(o,"x")&&(r.x=o.x,r.y=o.y)}),e.graph().width=t.graph().width,e.graph().height=t.graph().height}var Ri=["nodesep","edgesep","ranksep","marginx","marginy"],Ai={ranksep:50,edgesep:20,nodesep:50,rankdir:"TB",rankalign:"center"},$i=["acyclicer","ranker","rankdir","align","rankalign"],Fi=["width","height","rank"],mn={width:0,height:0},Vi=["minlen","weight","width","height","labeloffset"],Hi={minlen:1,weight:1,width:0,height:0,labeloffset:10,labelpos:"r"},Ui=["labelpos"];function yn(e){let t=new G({multigraph:!0,compound:!0}),n=st(e.graph());return t.setGraph(Object.assign({},Ai,it(n,Ri),Fe(n,$i))),e.nodes().forEach(r=>{let o=st(e.node(r)),i=it(o,Fi);Object.keys(mn).forEach(l=>{i[l]===void 0&&(i[l]=mn[l])}),t.setNode(r,i);let s=e.parent(r);s!==void 0&&t.setParent(r,s)}),e.edges().forEach(r=>{let o=st(e.edge(r));t.setEdge(r,Object.assign({},Hi,it(o,Vi),Fe(o,Ui)))}),t}function Di(e){let t=e.graph();t.ranksep/=2,e.edges().forEach(n=>{var r;let o=e.edge(n);o.minlen*=2,((r=o.labelpos)!=null?r:"r").toLowerCase()!=="c"&&(t.rankdir==="TB"||t.rankdir==="BT"?o.width+=o.labeloffset:o.height+=o.labeloffset)})}function Bi(e){e.edges().forEach(t=>{let n=e.edge(t);if(n.width&&n.height){let r=e.node(t.v),o={rank:(e.node(t.w).rank-r.rank)/2+r.rank,e:t};ue(e,"edge-proxy",o,"_ep")}})}function Gi(e){let t=0;e.nodes().forEach(n=>{let r=e.node(n);r.borderTop&&(r.minRank=e.node(r.borderTop).rank,r.maxRank=e.node(r.borderBottom).rank,t=Math.max(t,r.maxRank))}),e.graph().maxRank=t}function zi(e){e.nodes().forEach(t=>{let n=e.node(t);if(n.dummy==="edge-proxy"){let r=n;e.edge(r.e).labelRank=n.rank,e.removeNode(t)}})}function Yi(e){let t=Number.POSITIVE_INFINITY,n=0,r=Number.POSITIVE_INFINITY,o=0,i=e.graph(),s=i.marginx||0,l=i.marginy||0;function d(a){let u=a.x,c=a.y,f=a.width,g=a.height;t=Math.min(t,u-f/2),n=Math.max(n,u+f/2),r=Math.min(r,c-g/2),o=Math.max(o,c+g/2)}e.nodes().forEach(a=>d(e.node(a))),e.edges().forEach(a=>{let u=e.edge(a);Object.hasOwn(u,"x")&&d(u)}),t-=s,r-=l,e.nodes().forEach(a=>{let u=e.node(a);u.x-=t,u.y-=r}),e.edges().forEach(a=>{let u=e.edge(a);u.points.forEach(c=>{c.x-=t,c.y-=r}),Object.hasOwn(u,"x")&&(u.x-=t),Object.hasOwn(u,"y")&&(u.y-=r)}),i.width=n-t+s,i.height=o-r+l}function Ki(e){e.edges().forEach(t=>{if(t.v===t.w)return;let n=e.edge(t),r=e.node(t.v),o=e.node(t.w),i,s;n.points?(i=n.points[0],s=n.points[n.points.length-1]):(n.points=[],i=o,s=r),n.points.unshift(Qt(r,i)),n.points.push(Qt(o,s))})}function Wi(e){e.edges().forEach(t=>{let n=e.edge(t);if(Object.hasOwn(n,"x"))switch((n.labelpos==="l"||n.labelpos==="r")&&(n.width-=n.labeloffset),n.labelpos){case"l":n.x-=n.width/2+n.labeloffset;break;case"r":n.x+=n.width/2+n.labeloffset;break}})}function qi(e){e.edges().forEach(t=>{let n=e.edge(t);n.reversed&&n.points.reverse()})}function Xi(e){e.nodes().forEach(t=>{if(e.children(t).length){let n=e.node(t),r=e.node(n.borderTop),o=e.node(n.borderBottom),i=e.node(n.borderLeft[n.borderLeft.length-1]),s=e.node(n.borderRight[n.borderRight.length-1]);n.width=Math.abs(s.x-i.x),n.height=Math.abs(o.y-r.y),n.x=i.x+n.width/2,n.y=r.y+n.height/2}}),e.nodes().forEach(t=>{e.node(t).dummy==="border"&&e.removeNode(t)})}function Ji(e){e.edges().forEach(t=>{if(t.v===t.w){let n=e.node(t.v);n.selfEdges||(n.selfEdges=[]),n.selfEdges.push({e:t,label:e.edge(t)}),e.removeEdge(t)}})}function Zi(e){Ve(e).forEach(t=>{let n=0;t.forEach((r,o)=>{let i=e.node(r);typeof i.rank!="number"&&(i.rank=0),i.order=o+n,(i.selfEdges||[]).forEach(s=>{ue(e,"selfedge",{width:s.label.width,height:s.label.height,rank:i.rank,order:o+ ++n,e:s.e,edgeLabel:s.label},"_se"),(!Array.isArray(s.label.points)||s.label.points.length!==7)&&(s.label.points=[{x:0,y:-10},{x:0,y:-10},{x:0,y:0},{x:0,y:10},{x:0,y:10},{x:0,y:0},{x:0,y:0}])}),delete i.selfEdges})})}function Qi(e){e.nodes().forEach(t=>{let n=e.node(t),r=o=>typeof o=="number"&&isFinite(o);if(n.dummy==="selfedge"){let o=n,i=e.node(o.e.v),s=r(i?.x)?i.x:0,l=r(i?.y)?i.y:0,d=r(i?.width)?i.width:0,a=r(i?.height)?i.height:0,u=r(n.x)?n.x:s,c=r(n.y)?n.y:l,f=d/2,g=a/2;o.edgeLabel.points=[{x:u+f,y:c-g},{x:u+f,y:c-g},{x:u,y:c},{x:u-f,y:c+g},{x:u-f,y:c+g},{x:u,y:c},{x:u,y:c}],o.edgeLabel.x=u,o.edgeLabel.y=c,e.setEdge(o.e,o.edgeLabel),e.removeNode(t)}else n&&Array.isArray(n.selfEdges)&&n.selfEdges.forEach(o=>{if(!Array.isArray(o.label.points)||o.label.points.length!==7){let i=r(n.x)?n.x:0,s=r(n.y)?n.y:0,l=r(n.width)?n.width:0,d=r(n.height)?n.height:0,a=l/2,u=d/2;o.label.points=[{x:i+a,y:s-u},{x:i+a,y:s-u},{x:i,y:s},{x:i-a,y:s+u},{x:i-a,y:s+u},{x:i,y:s},{x:i,y:s}]}})})}function it(e,t){return He(Fe(e,t),Number)}function st(e){let t=Object.create(null);return e&&Object.entries(e).forEach(([n,r])=>{typeof n=="string"&&(n=n.toLowerCase()),t[n]=r}),t}var es={nodesep:10,edgesep:10,ranksep:64,marginx:16,marginy:16};function Gn(e,t){let n=new G({multigraph:!0});n.setGraph({rankdir:"LR",...es});let r=new Map,o=u=>{let c={width:u.width,height:u.height,labelpos:"c"};return r.set(u,c),c},i=u=>`n${e.indexOf(u)}`;for(let u of e.toReversed())n.setNode(i(u),o(u));for(let[u,c]of t.toReversed().entries())n.setEdge(i(c.from),i(c.to),o(c),`e${u}`);Un(n);let s=u=>({x:r.get(u)?.x??0,y:r.get(u)?.y??0}),l=u=>{let c=r.get(u)?.points??[],[f,g]=[c[1],c.at(-2)];if(!f||!g)return c;let m=s(u),y=Math.sign(s(u.to).x-s(u.from).x)*u.width/2,E=({x:v,y:p})=>v===m.x&&p===m.y?[{x:v-y,y:p},{x:v+y,y:p}]:[{x:v,y:p}];return[Bn(u.from,s(u.from),f),...c.slice(1,-1).flatMap(E),Bn(u.to,s(u.to),g)]},{width:d=0,height:a=0}=n.graph();return{width:d,height:a,middleOf:s,courseOf:l}}function Bn(e,t,n){return{x:t.x+Math.sign(n.x-t.x)*e.width/2,y:t.y+Math.tanh((n.y-t.y)/(3*e.height))*e.height/2.5}}var pt=28,ts=42,ns=14,re=11,rs=16,mt=8,os={name:"600 13px",detail:"11px"},gt=document.createElement("canvas").getContext("2d");function De(e,t){return gt?(gt.font=`${os[t]} ${getComputedStyle(document.body).fontFamily}`,gt.measureText(he(e)).width):8*e.length}function yt(e,t,n=""){let[r,o]=[zn(e),zn(t)],i=De(r,"name")+(n?Yn(n)+re/2:0),s=Math.max(i,De(o,"detail"))+2*re;return{name:r,detail:o,mark:n,width:s,height:ts}}function zn(e){return e.length<=pt?e:`\\u2026${e.slice(1-pt).replace(/^[^/]*(?=\\/)/,"")}`}function Yn(e){return De(e,"detail")+re}function wt(e){let t=It(e,pt*2);return{text:t,width:De(t,"detail"),height:t?ns:0}}function vt(e,t){let{width:n,height:r}=e;return T("g",{transform:`translate(${t.x-n/2} ${t.y-r/2})`},T("rect",{class:"ring",x:-4,y:-4,width:n+8,height:r+8,rx:10}),T("rect",{class:"box",width:n,height:r,rx:7}),T("text",{class:"name",x:re,y:18},e.name),T("text",{class:"detail",x:re,y:33},e.detail),e.mark&&is(e.mark,n-re/2))}function is(e,t){let[n,r]=[Yn(e),rs];return T("g",{class:"mark"},T("rect",{x:t-n,y:5,width:n,height:r,rx:r/2}),T("text",{x:t-n/2,y:17},e))}function Kn(e){let[t,n,r]=[e[0],e.at(-2),e.at(-1)];if(!t||!n||!r)return;let o=mt*(r.x<n.x?-1:1),i={x:r.x-o,y:r.y},s=[...e.slice(1,-1),i].map((l,d)=>{let a=e[d]??t,u=(a.x+l.x)/2;return`C${u} ${a.y} ${u} ${l.y} ${l.x} ${l.y}`});return[T("path",{class:"course",d:`M${t.x} ${t.y}${s.join("")}`}),T("path",{class:"head",d:`M${r.x} ${r.y}l${-o} -4v8Z`})]}function Wn(e,t,n){let r=e.width/2-re,[o,i,s]=[t.x-r,t.x+r,t.y+e.height/2];return[T("path",{class:"course",d:`M${o} ${s}V${n.y}H${i}V${s+mt}`}),T("path",{class:"head",d:`M${i} ${s}l-4 ${mt}h8Z`})]}var ss=.8;function qn(e,t,n){let r=qt(e,t),o=xt(u=>yt(u.name,Ie(u),Le(e.findingsOf(u)))),i=et.filter(u=>r.leftOut[u]>0).map(u=>{let c=yt(`${r.leftOut[u]} more`,"listed below");return{side:u,box:c,arrow:{...wt(""),from:o(t),to:o(t),[u]:c}}}),s=[...r.edges.map(u=>({...wt(u.finding?`${Ye[u.finding.level]} ${u.label}`:u.label),from:o(u.from),to:o(u.to),edge:u})),...i.map(({arrow:u})=>u)],l=Gn([...r.units.map(o),...i.map(({box:u})=>u)],s),d=r.units.map(u=>({...l.middleOf(o(u)),element:ls(e,u,o(u),l,u===t)}));Xt(d,d[r.units.indexOf(t)]);let a=T("svg",{viewBox:`0 0 ${l.width} ${l.height}`,role:"group","aria-label":"Graph"},s.map(u=>as(u,l)),i.map(({side:u,box:c})=>{let f=T("g",{class:"rest"},vt(c,l.middleOf(c)));return f.addEventListener("click",()=>{n(u)}),f}),d.map(({element:u})=>u));return a.style.maxWidth=`${l.width}px`,a.style.minWidth=`${l.width*ss}px`,h("figure.graph",h("div.canvas",a),ds(e,r))}function Xn(e){let t=e.querySelector(".canvas"),n=e.querySelector("[aria-current]")?.getBoundingClientRect();if(!t||!n)return;let r=t.getBoundingClientRect();t.scrollBy(n.x+n.width/2-(r.x+r.width/2),n.y+n.height/2-(r.y+r.height/2))}function ls(e,t,n,r,o){let i=e.findingsOf(t),s=[t.name,t.at?D(t.at):"not read",le(i)];return T("a",{href:W({view:"unit",id:t.id}),class:["node",z(i)?.level,!t.at&&"absent"].filter(Boolean).join(" "),"aria-current":o||void 0,"data-key":`node ${t.id}`},T("title",{},s.filter(Boolean).join(", ")),vt(n,r.middleOf(n)))}function as(e,t){let{kind:n="imports",finding:r}=e.edge??{},{x:o,y:i}=t.middleOf(e),l=[e.from===e.to?Wn(e.from,t.middleOf(e.from),{x:o,y:i}):Kn(t.courseOf(e)),T("text",{x:o,y:i+4},e.text)];if(!r)return T("g",{class:`edge ${n}`},l);let d=W({view:"finding",id:r.id}),a=T("title",{},`${r.level}: ${r.message}`);return T("a",{class:`edge ${n} ${r.level}`,href:d,tabindex:-1},a,l)}function ds(e,{units:t,edges:n}){let r=[...new Set(n.map(({kind:o})=>o))].sort();return h("figcaption",h("span",t.length<e.units.length?"Its neighbourhood":"The whole workspace"),r.map(o=>h(`span.sample.${o}`,o)),t.length>1&&h("span.keys","Arrow keys move, Enter chooses"))}var us=60;function Jn(e){let t=cs(e),n=Ne(),r=h("div.scroller"),o=new Map,i,s=t,l=(u,c)=>N(c,{"aria-current":u===i||void 0}),d=()=>{o.clear();let u=F(t.length,"unit");R(n,s.length===t.length?u:`${s.length} of ${u}`);let c=M("plain",s,us,f=>{let g=l(f,hs(e,f));return o.set(f,g),g});R(r,c).scrollTo(0,0)},a=_e("Search the units",u=>{let c=Se(u),f=t.filter(({name:m})=>m.toLowerCase()===u.trim().toLowerCase()),g=t.filter(({name:m,kind:y,at:E})=>c(`${m} ${y} ${E?.file??""}`));s=[...new Set([...f,...g])],d()});return a.addEventListener("keydown",({key:u})=>{u==="Enter"&&s[0]&&Z({view:"unit",id:s[0].id})}),d(),{element:N(h("aside.finder",a,n,r),{"aria-label":"Units"}),first:t[0],mark(u){i=u;for(let[c,f]of o)l(c,f);u&&o.get(u)?.scrollIntoView({block:"nearest"})}}}function cs(e){return e.units.filter(({at:t})=>t).map(t=>({unit:t,rank:U(z(e.findingsOf(t))),links:e.edgesFrom(t).length+e.edgesTo(t).length})).sort((t,n)=>t.rank-n.rank||n.links-t.links).map(({unit:t})=>t)}function hs(e,t){let n=e.findingsOf(t),r=z(n)?.level,o=le(n),i=H({view:"unit",id:t.id},h("span.name",Y(t.name)),r&&N(h(`span.badge.${r}`,Le(n)),{role:"img","aria-label":o,title:o}),h("small",Y(Ie(t))));return N(i,{class:"unit"})}var fs=100,gs=12;function Qn(e,t,{settings:n,dropped:r}){let o=t.at?.file,i=[...Ee([t],d=>e.edgesFrom(d).map(({to:a})=>a))],s=n.flatMap(({key:d,values:a})=>a.length===0?[{key:d,values:[],story:()=>{}}]:ps(a).map(u=>({key:d,values:u.map(({text:c})=>c),place:B(u[0].at,o),story:()=>ms(i,u[0])}))),l=r.map(({reason:d,at:a,by:u,...c})=>({...c,place:B(a,o),story:()=>[d,u&&[" ",B(u,o)]]}));return[s.length?Zn("Effective settings","How it arrived",s):h("p.empty","No settings."),l.length>0&&V("Dropped",h("div.dropped",Zn("Dropped","Why",l)))]}function ps(e){let t=({at:r,steps:o,unknown:i})=>JSON.stringify([D(r),o,i]),n=[];for(let r of e){let o=n.at(-1);o&&t(o[0])===t(r)?o.push(r):n.push([r])}return n}function ms(e,{steps:t,unknown:n,at:r}){let o=t.map((s,l)=>[s.how===t[l-1]?.how&&s.how.startsWith("inherited")?"through":s.how,s.name&&[" ",ys(e,s,r)]]),i=[...n?[h("em","not known here")]:[],...o];return i.length?ke(i,", "):h("span.muted","its own")}function ys(e,{name:t,at:n},r){let o=`,${t.toLowerCase()}`,i=e.filter(a=>`,${a.name.toLowerCase()}`.endsWith(o)),[s,...l]=i.length>1?i.filter(a=>a.at?.file===(n??r).file):i,d=s&&l.length===0?Q(s,t):h("span",t);return N(d,{title:n&&D(n)})}function Zn(e,t,n){let r=["Setting","Value","Written at",t].map(i=>h("th",i)),o=h("table.settings",h("thead",h("tr",r)));return N(o,{"aria-label":e}),ze(o,[...n.entries()],fs,([i,s])=>{let l=n[i-1]?.key===s.key;return h(l?"tr.further":"tr",N(h("th",h(l?"code.unseen":"code.key",Y(s.key))),{scope:"row"}),h("td",s.values.length?M("values",s.values,gs,me):h("span.muted","empty")),h("td",s.place),h("td",s.story()))})}function tr(e,t){if(e.resolutions.length===1)return t.main!==e.at?.file&&h("p.muted",`As ${er(e,t)}.`);let n=N(document.createElement("select"),{"data-key":"way"});return n.append(...e.resolutions.map(r=>h("option",er(e,r)))),n.selectedIndex=e.resolutions.indexOf(t),n.addEventListener("change",()=>{Z({view:"unit",id:e.id,way:`${n.selectedIndex+1}`})}),h("label.ways",`It resolves in ${e.resolutions.length} ways `,n)}function er(e,{main:t,contexts:n}){return[t!==e.at?.file&&`in the build of ${t}`,n.length>0&&Oe(xe(n,"or"))].filter(Boolean).join(", ")||"by default"}var ws=5,vs=30,bs={to:"Builds on",from:"Used by"};function rr(e){let t=Jn(e),n=h("div.detail"),r=({id:o,way:i})=>{let s=o?e.units.find(u=>u.id===o):t.first;if(t.mark(s),!s){let u=o?"This audit has no unit with that link.":"No build file defines a unit.";R(n,h("h2","No such unit"),K([u]));return}let l={to:nr(e,s,"to"),from:nr(e,s,"from")},d=qn(e,s,u=>{l[u]?.setAttribute("open",""),l[u]?.querySelector("summary")?.focus()}),a=e.findingsOf(s);R(n,h("header",h("h2",s.name),h("span.muted",s.kind),s.at&&B(s.at)),d,h("div.sides",l.to,l.from),xs(e,s),a.length>0&&V("Findings",Es(e,a)),V("Effective settings",Os(e,s,Number(i??1)))),Xn(d)};return{element:h("div.split",t.element,n),show:r}}function Es(e,t){return M("briefs",t,ws,n=>ge([pe(n.level)," ",n.message],()=>we(e,n)))}function nr(e,t,n){let r=Me(e,t,n);if(r.length===0)return;let{size:o}=new Set(r.map(i=>i[n]));return ge(`${bs[n]} ${F(o,"unit")}`,()=>M("neighbours",r,vs,({label:i,finding:s,[n]:l})=>[Q(l),h("span.muted",i),l.at?B(l.at):h("span.muted","not read"),s&&je(s,pe(s.level))]))}function xs(e,t){let n=(e.change?.settings??[]).flatMap(o=>{let i=o.reaches.filter(s=>e.units[s.unit]===t);return i.length?[{...o,reaches:i}]:[]});if(n.length===0)return;let r=Je(n,({reaches:o})=>{let i=o.flatMap(s=>s.contexts);return i.length>0&&h("p.muted",`For ${i.join("; ")}`)});return V("Changed settings",r)}function Os(e,t,n){if(t.resolutions.length===0&&!t.isCut){let l=t.kind?"It has none of its own. What it does shows in the units that it reaches.":"This unit is named, but was not found or could not be read. Nothing is known of it.";return K([l])}let r=t.resolutions[n-1]??t.resolutions[0],i=`${r?"Some ways in which it resolves":"Its settings"} were left out to keep this page small; "buildlint explain" shows them.`,s=r?.brokenFiles??[];return[t.isCut&&K([i]),s.length>0&&K([`This may be incomplete, since ${xe(s)} cannot be read.`]),r&&[tr(t,r),Qn(e,t,r)]]}var ks=JSON.parse(document.getElementById(_t)?.textContent??""),oe=Ct(St(ks)),{change:or}=oe,ir={tab:"findings",view:ce(()=>Dt(oe))},_s=or?{tab:"change",view:ce(()=>At(oe,or))}:ir,Ss=new Map([["findings",ir],["finding",{tab:"findings",view:ce(()=>Bt(oe))}],["unit",{tab:"unit",view:ce(()=>rr(oe))}]]),sr=Gt(oe),bt=h("main");document.body.append(sr.element,bt,zt(oe));Yt(bt,e=>{let{tab:t,view:n}=Ss.get(e.view)??_s;return sr.mark(t),n()});addEventListener("keydown",e=>{let t=bt.querySelector("input[type=search]");e.key!=="/"||!t||e.target instanceof HTMLInputElement||(e.preventDefault(),t.focus())});})();\n/*! Bundled license information:\n\n@dagrejs/dagre/dist/dagre.esm.js:\n  (*! For license information please see dagre.esm.js.LEGAL.txt *)\n*/\n', "style": ':root{color-scheme:light dark;--sans: system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;--mono: ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace;--page: #f6f7f9;--surface: #fff;--sunken: #f1f3f6;--line: #dce0e6;--stroke: #7d8693;--text: #1c222b;--muted: #59626f;--accent: #1f5bc4;--error: #bf2431;--warning: #8c5a00;--note: #526278;--good: #19703a}@media(prefers-color-scheme:dark){:root{--page: #12151a;--surface: #1a1e25;--sunken: #232831;--line: #323944;--stroke: #76808f;--text: #e2e6ec;--muted: #9da7b5;--accent: #82b1ff;--error: #ff8b91;--warning: #e6b450;--note: #a1b2c9;--good: #6fcf8f}}.error{--tone: var(--error)}.warning{--tone: var(--warning)}.note,.unchecked{--tone: var(--note)}*{box-sizing:border-box}html{overflow-y:scroll;scroll-padding:1rem}body{margin:0;background:var(--page);color:var(--text);font:.875rem/1.5 var(--sans);overflow-wrap:anywhere}h1,h2,h3,h4,p,ul,dl,dd,figure,pre{margin:0;padding:0}ul{list-style:none}h2{font-size:1.3rem;line-height:1.3}h3{margin-bottom:.5rem;font-size:1rem}section{margin-top:1.5rem}code,pre,kbd,.spot,.place{font:.78rem/1.55 var(--mono)}a{color:var(--accent);text-decoration-color:color-mix(in srgb,currentcolor 35%,transparent);text-underline-offset:.2em}a:hover{text-decoration-color:currentcolor}:focus-visible{outline:2px solid var(--accent);outline-offset:2px}h2:focus-visible{outline:none}.muted,.spot,.status,small{color:var(--muted)}.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}.top,main,.bottom{padding-inline:max(1rem,(100% - 84rem) / 2)}.top{display:flex;flex-wrap:wrap;align-items:center;gap:0 1.75rem;border-bottom:1px solid var(--line);background:var(--surface)}.top h1{padding-block:.6rem;font-size:1.05rem}.top h1 span{color:var(--muted);font-weight:400}.top nav{display:flex;flex-wrap:wrap;gap:0 1.25rem}.top a{padding:.85rem .1rem .75rem;border-bottom:2px solid transparent;color:var(--muted);font-weight:600;text-decoration:none;white-space:nowrap;outline-offset:-2px}.top a:hover,.top a[aria-current]{color:var(--text)}.top a[aria-current]{border-color:var(--accent)}.top p{margin-left:auto;padding-block:.4rem;color:var(--muted)}main{min-height:calc(100vh - 7rem);padding-block:1.25rem}.bottom{padding-block:1rem;color:var(--muted);font-size:.78rem}.column{max-width:62rem;margin-inline:auto}.column>p,.column section>p{margin-block:.5rem}.split{display:grid;grid-template-columns:18rem minmax(0,1fr);align-items:start;gap:1.5rem}@media(max-width:56rem){.split{grid-template-columns:minmax(0,1fr);gap:1rem}.top p{margin-left:0}}button,input,select{color:inherit;font:inherit}button{padding:0;border:0;background:none;text-align:left;cursor:pointer}input,select{padding:.45rem .7rem;border:1px solid var(--line);border-radius:7px;background:var(--surface)}input{width:100%}::placeholder{color:var(--muted)}summary{width:fit-content;color:var(--muted);cursor:pointer}summary:hover,.more:hover{color:var(--text)}.more{margin-top:.25rem;color:var(--accent);font-size:.8rem}.cards+.more,table+.more{width:100%;margin-top:.6rem;padding:.5rem;border:1px solid var(--line);border-radius:8px;text-align:center}.count{color:var(--muted);font-weight:400;font-variant-numeric:tabular-nums;white-space:nowrap}.badge{padding:.05rem .5rem;border-radius:1rem;background:color-mix(in srgb,var(--tone) 13%,transparent);color:var(--tone);font-size:.75rem;font-weight:600;white-space:nowrap}.notice{margin-block:.5rem;padding:.5rem .8rem;border-radius:7px;background:color-mix(in srgb,var(--accent) 9%,var(--surface))}.empty{padding:2rem 1rem;border:1px dashed var(--line);border-radius:8px;color:var(--muted);text-align:center}.cards{display:grid;grid-template-columns:minmax(0,1fr);gap:.6rem}.card{display:grid;grid-template-columns:minmax(0,1fr);gap:.45rem;padding:.7rem .9rem;border:1px solid var(--line);border-radius:8px;background:var(--surface)}.card>header,.detail>header,.inline,.values,.reach,.neighbours li{display:flex;flex-wrap:wrap;align-items:baseline;gap:.15rem .6rem}.card>:empty{display:none}.values{gap:.15rem .3rem}.value{padding:.1rem .3rem;border-radius:4px;background:var(--sunken);white-space:pre-wrap}.key{font-weight:600}del,ins{text-decoration:none}del{--tone: var(--error);--sign: "\\2212  "}ins{--tone: var(--good);--sign: "+ "}:is(del,ins) .value{background:color-mix(in srgb,var(--tone) 13%,transparent)}:is(del,ins) .value:before{content:var(--sign);color:var(--tone)}.tiles{display:grid;grid-template-columns:repeat(3,1fr) 2fr;gap:.75rem;margin-bottom:1.25rem}.tile{padding:.6rem .9rem;border:1px solid var(--line);border-radius:8px;background:var(--surface)}.tile strong{margin-right:.15rem;color:var(--tone, var(--muted));font-size:1.6rem;line-height:1.2}.tile small{display:inline-block;margin-left:.4rem;font-size:.8rem}.tile:hover{border-color:var(--stroke)}.tile[aria-pressed=true],.facet[aria-pressed=true]{background:color-mix(in srgb,var(--accent) 10%,var(--surface));box-shadow:inset 0 0 0 1.5px var(--accent)}.notice+.split{margin-top:1.25rem}.facets section{margin:0 0 1.25rem}.facets h3{margin:0 .5rem .25rem;color:var(--muted);font-size:.8rem}.facets .more{margin-left:.5rem}.facet{display:grid;grid-template-columns:minmax(0,1fr) auto;gap:.15rem .5rem;width:100%;padding:.25rem .5rem .4rem;border-radius:6px}.facet:hover{background:var(--surface)}.bar{display:flex;grid-column:1 / -1;height:3px}.bar span{min-width:3px;background:var(--tone);opacity:.65}.toolbar,.chips{display:flex;flex-wrap:wrap;align-items:center;gap:.4rem}.toolbar{min-height:2.5rem;padding-block:.3rem;column-gap:.75rem}.chip{padding:.1rem .6rem;border:1px solid var(--line);border-radius:1rem;background:var(--surface);font-size:.8rem}.state-new,.state-hidden-new{--tone: var(--accent)}.state-old,.state-hidden-old{--tone: var(--note)}.state-fixed{--tone: var(--good)}.rule{margin-left:auto;color:var(--muted)}.message{font-size:.92rem}.finding dl{display:grid;grid-template-columns:minmax(3.6rem,max-content) minmax(0,1fr);gap:.25rem .75rem}.finding dt{color:var(--muted)}.finding summary{font-size:.8rem}.source{padding-block:.3rem;border-radius:6px;background:var(--sunken);tab-size:4}dd .source{margin-block:.15rem .3rem;--tone: var(--note)}.line{display:grid;grid-template-columns:3.25rem minmax(0,1fr);padding-right:.5rem;color:var(--muted);font:.78rem/1.55 var(--mono);white-space:pre-wrap}.line.marked{color:var(--text)}.number{padding-right:.9rem;text-align:right;white-space:nowrap;-webkit-user-select:none;user-select:none}mark{border-bottom:2px solid var(--tone);background:color-mix(in srgb,var(--tone) 15%,transparent);color:inherit}mark:empty{padding-left:.5em}.help{display:grid;grid-template-columns:minmax(0,1fr);gap:.5rem;max-width:48rem;margin-top:.5rem}.help pre{padding:.5rem .75rem;border:1px solid var(--line);border-radius:6px;background:var(--sunken);white-space:pre-wrap}.help :is(th,td){padding-right:1rem;text-align:left;vertical-align:top;overflow-wrap:break-word}@media(max-width:56rem){.tiles{grid-template-columns:repeat(3,1fr);gap:.5rem}.tile:not(:last-child) strong,.tile small{display:block}.tile small,.rule{margin-left:0}.tile:last-child{grid-column:1 / -1}.facets{display:grid;grid-template-columns:repeat(auto-fit,minmax(15rem,1fr));column-gap:1rem}.facets ul{max-height:10.5rem;padding:4px;overflow-y:auto}}@media(max-width:40rem){.finding dl{display:block}}.finder{position:sticky;top:1rem;display:flex;flex-direction:column;gap:.4rem;max-height:calc(100vh - 5.5rem)}.finder .status,.finder .more{margin-left:.5rem}.scroller{overflow-y:auto;scrollbar-width:thin}.unit{display:grid;grid-template-columns:minmax(0,1fr) auto;align-items:start;column-gap:.4rem;padding:.3rem .5rem;border-radius:6px;color:inherit;line-height:1.35;text-decoration:none;outline-offset:-2px}.unit small{grid-column:1 / -1;font-size:.75rem}.unit:hover{background:var(--surface)}.unit[aria-current]{background:color-mix(in srgb,var(--accent) 13%,var(--surface))}.sides{display:flex;flex-wrap:wrap;gap:.35rem 2rem}.detail>section{margin-top:1rem}.briefs summary{padding:.15rem 0 .15rem 1rem;color:inherit;text-indent:-1rem}.briefs .card{margin:.25rem 0 .6rem 1rem}.neighbours{margin:.25rem 0 0 1rem}.ways{display:block;margin-bottom:.6rem;color:var(--muted)}.ways select{max-width:100%;padding-block:.25rem;color:var(--text);text-overflow:ellipsis}.settings{width:100%;margin-top:.4rem;border:1px solid var(--line);border-radius:8px;border-spacing:0;background:var(--surface);table-layout:fixed}.settings :is(th,td){padding:.3rem .7rem;border-top:1px solid var(--line);text-align:left;vertical-align:baseline}.settings thead th{border:0;color:var(--muted);font-size:.78rem}.settings thead th:first-child{width:26%}.settings thead th:nth-child(2){width:29%}.settings thead th:nth-child(3){width:19%}.settings td:last-child{font-size:.82rem}.settings .further>*{padding-top:0;border:0}.dropped .value{background:color-mix(in srgb,var(--warning) 14%,transparent)}@media(max-width:56rem){.finder{position:static;max-height:14rem}}@media(max-width:40rem){.settings thead,.settings .further th{display:none}.settings,.settings :is(tr,th,td){display:block}.settings tr{padding-block:.35rem}.settings tr+tr:not(.further){border-top:1px solid var(--line)}.settings :is(th,td){padding-block:0;border:0}}.graph{margin-block:.6rem;border:1px solid var(--line);border-radius:8px;background:var(--surface)}.canvas{max-height:32rem;overflow:auto;scrollbar-width:thin}.canvas svg{display:block;margin-inline:auto}.graph text{fill:var(--muted);font-size:11px}.graph .name{fill:var(--text);font-size:13px;font-weight:600}.node{outline:none;text-decoration:none}.box{fill:var(--page);stroke:var(--tone, var(--stroke))}.node:hover .box{stroke-width:2}.node[aria-current] .box{fill:color-mix(in srgb,var(--accent) 16%,var(--surface));stroke:var(--accent);stroke-width:2}:is(.absent,.rest) .box{fill:var(--surface);stroke-dasharray:4 3}.rest{cursor:pointer}.ring{fill:none}.node:focus-visible .ring{stroke:var(--accent);stroke-width:2}.mark rect{fill:var(--tone)}.graph .mark text{fill:var(--surface);font-weight:600;text-anchor:middle}.edge{color:var(--tone, var(--stroke));text-decoration:none}.course{fill:none;stroke:currentcolor}.head{fill:currentcolor}.inherits .course{stroke-width:2.5}.adapts .course{stroke-width:2;stroke-dasharray:6 4}.graph .edge text{fill:var(--tone, var(--muted));stroke:var(--surface);stroke-width:7;stroke-linejoin:round;paint-order:stroke;text-anchor:middle}figcaption{display:flex;flex-wrap:wrap;gap:0 1.25rem;padding:.35rem .8rem;border-top:1px solid var(--line);color:var(--muted);font-size:.78rem}.sample:before{content:"";display:inline-block;width:1.4rem;margin-right:.4rem;border-top:1px solid var(--stroke);vertical-align:middle}.sample.inherits:before{border-top-width:3px}.sample.adapts:before{border-top:2px dashed var(--stroke)}.keys{margin-left:auto}\n' };

// src/report/page/change.ts
function describeChange(sheet, { base, diff, hiding }, { positionOf }, mostBytes) {
  const describe2 = ({
    format,
    key,
    removed,
    added,
    origin,
    units
  }) => ({
    key: sheet.text(key),
    removed: removed.map(sheet.text),
    added: added.map(sheet.text),
    at: sheet.spot(origin),
    reaches: units.flatMap(({ unit: name, file: path, contexts = [] }) => {
      const unit = positionOf(format, { name, path });
      return unit === void 0 ? [] : { unit, contexts: contexts.map(sheet.text) };
    })
  });
  const measures = hiding.measures.map(({ description, at }) => ({
    description: sheet.text(description),
    at: at && sheet.spot(at)
  }));
  sheet.packer.share(measures);
  const take = sheet.roomUpTo(mostBytes);
  const changes = acrossKeys(diff);
  const settings = changes.flatMap((change) => take(() => describe2(change)) ?? []);
  if (settings.length < changes.length) {
    sheet.cuts.push(
      `Only ${settings.length} of ${changes.length} changes to settings are listed; "buildlint diff" has all.`
    );
  }
  return {
    base: sheet.text(base),
    headline: headline(diff),
    settings,
    remarks: remarks(diff).map(sheet.text),
    measures
  };
}

// src/report/page/excerpts.ts
var LONGEST_LINE = 240;
var MOST_BEFORE = 80;
function excerptOf(source, { line, column = 1, endLine, endColumn }, around, redact) {
  if (!source || line === void 0 || line > source.lineCount) return void 0;
  const textAt = (number) => redact(source.lineText(number));
  const neighbours = (first, last) => Array.from(
    { length: last - first + 1 },
    (_, index) => printable(shorten(textAt(first + index), LONGEST_LINE))
  );
  const firstLine = Math.max(1, line - around);
  const below = neighbours(line + 1, Math.min(source.lineCount, line + around));
  while (below.at(-1) === "") below.pop();
  const text = textAt(line);
  const [start, end] = text === source.lineText(line) ? [column - 1, endLine === line && endColumn ? endColumn - 1 : text.length] : [0, text.length];
  const skipped = text.length > LONGEST_LINE ? Math.max(0, start - MOST_BEFORE) : 0;
  const shown = shorten(text.slice(skipped), LONGEST_LINE);
  const upTo = (offset) => (skipped > 0 ? "\u2026" : "") + printable(shown.slice(0, offset - skipped));
  return {
    firstLine,
    lines: [...neighbours(firstLine, line - 1), upTo(text.length), ...below],
    from: upTo(start).length,
    to: upTo(end).length
  };
}
function printable(text) {
  return visible(text.replaceAll("	", "    "));
}

// src/report/page/sheet.ts
const { createHash } = require("node:crypto");

// src/report/page/machine-paths.ts
var TOP = "<top>";
var PATH_START = String.raw`(?:(?<![\w./)}-])|(?<=(?:^|[\s"'])-[A-Za-z]+))`;
function withoutMachinePaths(context) {
  const { workspace } = context;
  const folders = [.../* @__PURE__ */ new Set([ROOT, workspace.repository?.top ?? ROOT])].map((folder) => ({ absolute: workspace.absolute(folder), shown: context.showPath(folder) })).filter(({ absolute }) => !absolute.endsWith("/")).map(({ absolute, shown }) => ({
    pattern: new RegExp(`${PATH_START}${absolute.replace(/[^\w/]/g, "\\$&")}(?![\\w.-])`, "g"),
    standIn: shown === ROOT ? TOP : `${TOP}/${shown}`
  }));
  return (text) => folders.reduce((rest, { pattern, standIn }) => rest.replace(pattern, () => standIn), text);
}

// src/report/page/packed.ts
var DATA_ID = "buildlint-data";
var ARRAY = -1;

// src/report/page/packer.ts
var Packer = class {
  #shapes = /* @__PURE__ */ new Map();
  /** Each node as JSON, and the first value that came to it. */
  #nodes = [];
  #byJson = /* @__PURE__ */ new Map();
  #byValue = /* @__PURE__ */ new Map();
  #bytes = 0;
  /** Counts bytes that will be taken later, whatever the size is by then. */
  reserve(bytes) {
    this.#bytes += bytes;
  }
  /** Gives the same object for all values that are equal. It costs nothing to hold it again. */
  share(value) {
    return this.#nodes[this.#add(value)]?.value;
  }
  /** As `share`, but takes nothing of a value that would bring the size above `mostBytes`. */
  shareWithin(mostBytes, value) {
    const [count, bytes] = [this.#nodes.length, this.#bytes];
    const shared = this.share(value);
    if (this.#bytes <= mostBytes) return shared;
    for (let $items = this.#nodes.splice(count), $index = 0; $index < $items.length; $index++) {
      const node = $items[$index];
      {
        this.#byJson.delete(node.json);
        this.#byValue.delete(node.value);
      }
    }
    this.#bytes = bytes;
    return void 0;
  }
  /** It has no `<`, so that nothing in it can end the element that holds it. */
  jsonOf(whole) {
    const nodes = this.#nodes.slice(0, this.#add(whole) + 1).map(({ json }) => json);
    const shapes = [...this.#shapes.keys()].map((keys) => keys.match(/\S+/g) ?? []);
    return `{"shapes":${JSON.stringify(shapes)},"nodes":[${nodes.join(",")}]}`;
  }
  #add(value) {
    const known = this.#byValue.get(value);
    if (known !== void 0) return known;
    const json = typeof value === "object" && value !== null ? `[${this.#partsOf(value).join(",")}]` : JSON.stringify(value).replaceAll("<", "\\u003c");
    return getOrAdd(this.#byJson, json, () => {
      this.#bytes += Buffer.byteLength(json) + 1;
      this.#byValue.set(value, this.#nodes.length);
      return this.#nodes.push({ json, value }) - 1;
    });
  }
  #partsOf(value) {
    if (Array.isArray(value)) return [ARRAY, ...value.map((item) => this.#add(item))];
    const entries = Object.entries(value).filter(([, part]) => part !== void 0);
    const keys = entries.map(([key]) => key).join(" ");
    const shape = getOrAdd(this.#shapes, keys, () => this.#shapes.size);
    return [shape, ...entries.map(([, part]) => this.#add(part))];
  }
};

// src/report/page/sheet.ts
var LONGEST_TEXT = 2e3;
var ID_LENGTH = 12;
var MOST_REFUSALS = 50;
var Sheet = class {
  constructor(audit) {
    this.audit = audit;
    this.packer = new Packer();
    this.cuts = [];
    /** All text from users' files goes through this. */
    this.text = cached(
      (text) => visible(shorten(this.#relocate(this.redact(text)), LONGEST_TEXT))
    );
    this.#spotsIn = cached(() => /* @__PURE__ */ new Map());
    this.redact = audit.redact ?? ((text) => text);
    this.#relocate = withoutMachinePaths(audit.context);
  }
  #relocate;
  path(path) {
    return this.text(this.audit.context.showPath(path));
  }
  spot({ file, line }) {
    return getOrAdd(this.#spotsIn(file), line, () => ({ file: this.path(file), line }));
  }
  #spotsIn;
  /** A function that takes what is made for it, for as long as the data stays within `mostBytes`. */
  roomUpTo(mostBytes) {
    let refusals = 0;
    return (make) => {
      if (refusals >= MOST_REFUSALS) return void 0;
      const taken = this.packer.shareWithin(mostBytes, make());
      if (taken === void 0) refusals++;
      return taken;
    };
  }
};
function idOf(identity) {
  return createHash("sha256").update(identity).digest("hex").slice(0, ID_LENGTH);
}

// src/report/page/findings.ts
var LINES_AROUND = 2;
var MOST_RELATED_EXCERPTS = 10;
var RANKS = ["new", "hidden-new", "old", "hidden-old", "fixed"];
function listFindings(sheet, room) {
  const entries = entriesOf(sheet.audit);
  const [withSource, bare] = [sheet.roomUpTo(room.withSource), sheet.roomUpTo(room.bare)];
  const shown = /* @__PURE__ */ new Map();
  let bareCount = 0;
  for (let $items = entries.toSorted(byImportance), $index = 0; $index < $items.length; $index++) {
    const entry = $items[$index];
    {
      const whole = withSource(() => describe(sheet, entry, true));
      const taken = whole ?? bare(() => describe(sheet, entry, false));
      if (taken) shown.set(entry, taken);
      if (taken && !whole) bareCount++;
    }
  }
  if (bareCount > 0) {
    sheet.cuts.push(`The source lines of ${plural(bareCount, "finding")} are left out.`);
  }
  if (shown.size < entries.length) {
    sheet.cuts.push(
      `Only ${shown.size} of ${entries.length} findings are listed and counted below, the gravest first; --format json has all.`
    );
  }
  const listed = entries.filter((entry) => shown.has(entry));
  const isReported = ({ state = "old" }) => state === "new" || state === "old";
  return {
    findings: listed.flatMap((entry) => shown.get(entry) ?? []),
    positions: new Map(
      listed.flatMap((entry, position) => isReported(entry) ? [[entry.finding, position]] : [])
    )
  };
}
function entriesOf({ result, review }) {
  const occurrences = /* @__PURE__ */ new Map();
  const entry = (finding, state) => {
    const hash = idOf(identityOf(finding));
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    return { finding, state, id: occurrence === 1 ? hash : `${hash}-${occurrence}` };
  };
  if (!review) return result.findings.map((finding) => entry(finding));
  const old = review.kept.map((finding) => entry(finding, "old"));
  return [
    ...result.findings.map((finding) => entry(finding, "new")),
    ...old,
    ...review.hiding.hidden.map(
      ({ finding, isNew }) => entry(finding, isNew ? "hidden-new" : "hidden-old")
    ),
    ...review.fixed.map((finding) => entry(finding, "fixed"))
  ];
}
function byImportance(a, b) {
  return RANKS.indexOf(a.state) - RANKS.indexOf(b.state) || SEVERITY[b.finding.level] - SEVERITY[a.finding.level];
}
function describe(sheet, { finding, state, id }, hasSource) {
  const { context, review } = sheet.audit;
  const revision = review && state === "fixed" ? { workspace: review.earlier } : context;
  const excerpt = (place, around) => hasSource && place.line !== void 0 ? excerptOf(sourceOf(revision, place.file), place, around, sheet.redact) : void 0;
  const related = (message, place, index) => ({
    message: sheet.text(message),
    at: sheet.spot(place),
    excerpt: index < MOST_RELATED_EXCERPTS ? excerpt(place, 0) : void 0
  });
  const { rule, level, remedy, fix, unchecked } = finding;
  const cause = review?.causes.get(finding);
  return {
    id,
    rule,
    level,
    message: sheet.text(finding.message),
    at: sheet.spot(finding),
    excerpt: excerpt(finding, LINES_AROUND),
    remedy: remedy && sheet.text(remedy),
    fix: fix && sheet.text(describeFix(fix)),
    related: finding.related.map((other, index) => related(other.message, other, index)),
    unchecked,
    state,
    cause: cause && related("this change causes it", cause, 0)
  };
}

// src/report/page/help.ts
var BLOCK = /^```.*\n([^]*?)^```$|^.+(?:\n.+)*/gm;
function helpOf({ id, summary, page }) {
  const [, ...belowTitle] = page.replaceAll("\r", "").matchAll(BLOCK);
  return { id, summary, blocks: belowTitle.map(([text, example]) => blockOf(text, example)) };
}
function blockOf(text, example) {
  if (example !== void 0) return { kind: "code", text: example.trimEnd() };
  if (text.startsWith("#")) return { kind: "heading", text: text.replace(/^#+ /, "") };
  if (!text.startsWith("|")) return { kind: "paragraph", phrase: phraseOf(text) };
  const rows = text.split("\n").filter((row) => !/^[-|: ]+$/.test(row));
  const cellsOf = (row) => row.split(/(?<!\\)\|/).slice(1, -1).map((cell) => phraseOf(cell.trim().replaceAll("\\|", "|")));
  return { kind: "table", rows: rows.map(cellsOf) };
}
function phraseOf(text) {
  return text.replaceAll("\n", " ").split("`");
}

// src/report/page/settings.ts
var BYTES_TO_CLOSE = { unit: 70, resolution: 60, context: 8 };
function withSettings(sheet, units, wanted, mostBytes) {
  const { packer } = sheet;
  for (let $items = units, $index = 0; $index < $items.length; $index++) {
    const { id, name, at, links, findings } = $items[$index];
    {
      for (let $items2 = [id, name, at ?? "", links, findings], $index2 = 0; $index2 < $items2.length; $index2++) {
        const part = $items2[$index2];
        packer.share(part);
      }
      packer.reserve(BYTES_TO_CLOSE.unit);
    }
  }
  const drafts = units.map(({ found, ...unit }, position) => ({
    unit,
    found,
    isUrgent: unit.findings.length > 0 || wanted.has(position),
    resolutions: /* @__PURE__ */ new Map(),
    isCut: false
  }));
  const take = sheet.roomUpTo(mostBytes);
  const outcomeOf = outcomeWriter(sheet);
  const add = (draft, found) => {
    const outcome = take(() => outcomeOf(found));
    if (!outcome) {
      draft.isCut = true;
      return;
    }
    const { contexts } = getOrAdd(draft.resolutions, outcome, () => {
      packer.reserve(BYTES_TO_CLOSE.resolution);
      return { main: packer.share(sheet.path(found.entry)), contexts: /* @__PURE__ */ new Set() };
    });
    const { context, alsoIn = [] } = found.unit;
    for (let $items = context ? [context, ...alsoIn] : alsoIn, $index = 0; $index < $items.length; $index++) {
      const name = $items[$index];
      {
        packer.reserve(BYTES_TO_CLOSE.context);
        contexts.add(packer.share(sheet.text(name)));
      }
    }
  };
  const inTurn = drafts.toSorted((a, b) => Number(b.isUrgent) - Number(a.isUrgent));
  for (let $items = inTurn, $index = 0; $index < $items.length; $index++) {
    const draft = $items[$index];
    for (let $items2 = draft.found.slice(0, 1), $index2 = 0; $index2 < $items2.length; $index2++) {
      const found = $items2[$index2];
      add(draft, found);
    }
  }
  for (let $items = inTurn.filter(({ isCut }) => !isCut), $index = 0; $index < $items.length; $index++) {
    const draft = $items[$index];
    {
      for (let $items2 = draft.found.slice(1), $index2 = 0; $index2 < $items2.length; $index2++) {
        const found = $items2[$index2];
        add(draft, found);
      }
    }
  }
  return drafts.map(({ unit, resolutions, isCut }) => ({
    ...unit,
    resolutions: [...resolutions].map(([outcome, { main, contexts }]) => ({
      main,
      contexts: [...contexts],
      ...outcome
    })),
    isCut: isCut || void 0
  }));
}
function outcomeWriter(sheet) {
  const stepOf = weaklyCached(({ how, name, at }) => ({
    how: sheet.text(how),
    name: sheet.text(name),
    at: at && sheet.spot(locate(at))
  }));
  const valueOf = ({ text, at, steps, unknown }) => ({
    text: sheet.text(text),
    at: sheet.spot(locate(at)),
    steps: steps.map(stepOf),
    unknown: unknown ? true : void 0
  });
  return ({ unit, wording, broken }) => {
    const { settings, losses } = unit.effective();
    return {
      brokenFiles: broken.map((path) => sheet.path(path)),
      settings: [...settings].map(([key, values]) => ({
        key: sheet.text(key),
        values: values.map(valueOf)
      })),
      dropped: losses.map((loss) => {
        const { key, values, reason, by, ...at } = explainLoss(loss, wording);
        return {
          key: sheet.text(key),
          values: values.map(sheet.text),
          reason: sheet.text(reason),
          at: sheet.spot(at),
          by: by && sheet.spot(by)
        };
      })
    };
  };
}
function settingsCuts(units) {
  const cut = units.filter(({ isCut }) => isCut);
  const bare = cut.filter(({ resolutions }) => resolutions.length === 0).length;
  const sentence = (what, count) => count > 0 ? [`${what} of ${plural(count, "unit")} are left out; "buildlint explain UNIT" shows them.`] : [];
  return [
    ...sentence("The settings", bare),
    ...sentence("The settings in other builds and contexts", cut.length - bare)
  ];
}

// src/report/page/ownership.ts
function ownerFinder(resolution, units) {
  const owners = new Owners(resolution);
  const byFile = groupBy(units, ({ at }) => at.path);
  const byOwner = groupBy(units, ({ at }) => at.path + (owners.at(locate(at)) ?? ""));
  return (place) => {
    let owner = owners.at(place) ?? "";
    for (; owner !== ""; owner = owner.slice(0, owner.lastIndexOf("\0"))) {
      const found = byOwner.get(place.file + owner);
      if (found) return found;
    }
    const ofFile = byFile.get(place.file);
    if (ofFile?.length === 1) return ofFile;
    return [...upwardFrom(place.file)].map((path) => byOwner.get(path)).find(Boolean) ?? [];
  };
}

// src/report/page/units.ts
function listUnits(sheet, findings) {
  const declared = declaredUnits(sheet, findings);
  const positions = new Map(
    declared.map(({ found: [{ format, unit }] }, position) => [keyOf(format, unit), position])
  );
  const onlyNamed = [];
  const targetOf = (format, link) => getOrAdd(positions, keyOf(format, link.to), () => {
    return declared.length + onlyNamed.push(namedBy(sheet, format, link)) - 1;
  });
  const findingAt = findingFinder([...findings.keys()]);
  const linksOf = (found) => {
    const links = /* @__PURE__ */ new Map();
    for (let $items = found, $index = 0; $index < $items.length; $index++) {
      const { format, unit } = $items[$index];
      {
        for (let $items2 = unit.links, $index2 = 0; $index2 < $items2.length; $index2++) {
          const link = $items2[$index2];
          {
            const { kind, label, at } = link;
            const to = targetOf(format, link);
            if (links.get(`${to} ${label}`)?.finding !== void 0) continue;
            const fault = findingAt(locate(at));
            const finding = fault && findings.get(fault);
            links.set(`${to} ${label}`, { kind, label: sheet.text(label), to, finding });
          }
        }
      }
    }
    return [...links.values()];
  };
  const units = declared.map(({ at, found, findings: findings2 }) => {
    const [{ format, unit }] = found;
    return {
      ...naming(sheet, format, unit),
      kind: sheet.text(unit.kind),
      at: sheet.spot(locate(at)),
      links: linksOf(found),
      findings: findings2,
      found
    };
  });
  return {
    units: [...units, ...onlyNamed],
    positionOf: (format, unit) => positions.get(keyOf(format, unit))
  };
}
function declaredUnits({ audit }, findings) {
  const { analysis } = audit;
  const groups = groupBy(analysis.units(), ({ format, unit }) => keyOf(format, unit));
  const startsItsBuild = ({ unit, entry }) => Number(unit.path === entry);
  const declared = [...groups.values()].map((found) => found.sort((a, b) => startsItsBuild(b) - startsItsBuild(a))).map((found) => ({ at: found[0].unit.at, found, findings: [] })).sort((a, b) => comparePlaces(a.at, b.at));
  const ownersOf = ownerFinder(analysis.resolution, declared);
  for (const [finding, position] of findings) {
    for (let $items = ownersOf(finding), $index = 0; $index < $items.length; $index++) {
      const owner = $items[$index];
      owner.findings.push(position);
    }
  }
  return declared;
}
function namedBy(sheet, format, { kind, to, at }) {
  const isAdapt = kind === "adapts";
  return {
    ...naming(sheet, format, to),
    kind: isAdapt ? "adapt" : "",
    at: to.path ? sheet.spot(isAdapt ? locate(at) : { file: to.path }) : void 0,
    links: [],
    findings: [],
    found: []
  };
}
function naming(sheet, format, unit) {
  const name = unit.name === unit.path ? sheet.path(unit.path) : sheet.text(unit.name);
  return { id: idOf(keyOf(format, unit)), name, format };
}
function keyOf(format, { path, name }) {
  return `${format}\0${path}\0${name}`;
}

// src/report/page/data.ts
var SHARES = { findingsWithSource: 0.4, bareFindings: 0.55, changedSettings: 0.65 };
async function packedData(audit, mostBytes) {
  const { analysis, result, review } = audit;
  const sheet = new Sheet(audit);
  const { findings, positions } = listFindings(sheet, {
    withSource: SHARES.findingsWithSource * mostBytes,
    bare: SHARES.bareFindings * mostBytes
  });
  const named = new Set(findings.map(({ rule }) => rule));
  const rules = (await loadCatalog()).filter(({ id }) => named.has(id)).map(helpOf);
  sheet.packer.share([findings, rules]);
  const listed = listUnits(sheet, positions);
  const change = review && describeChange(sheet, review, listed, SHARES.changedSettings * mostBytes);
  const changed = change?.settings.flatMap(({ reaches }) => reaches.map(({ unit }) => unit));
  const units = withSettings(sheet, listed.units, new Set(changed), mostBytes);
  const summary = {
    tally: tally(result),
    ...coverageOf(analysis),
    remarks: audit.remarks.map(sheet.text),
    cuts: [...sheet.cuts, ...settingsCuts(units)]
  };
  const data = { version: generated_version_default, summary, findings, rules, units, change };
  return sheet.packer.jsonOf(data);
}

// src/report/html.ts
var MOST_DATA_BYTES = 9e6;
async function htmlReport(audit) {
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(generated_page_default.script)}`,
    `style-src ${hashSource(generated_page_default.style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'"
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>buildlint audit</title>
<link rel="icon" href="data:,">
<style>${generated_page_default.style}</style>
</head>
<body>
<noscript>This page needs its script. If a server forbids that, save the file and open it from the disk.</noscript>
<script type="application/json" id="${DATA_ID}">${await packedData(audit, MOST_DATA_BYTES)}</script>
<script>${generated_page_default.script}</script>
</body>
</html>
`;
}
function hashSource(text) {
  return `'sha256-${createHash2("sha256").update(text).digest("base64")}'`;
}
module.exports = {
  htmlReport
};
