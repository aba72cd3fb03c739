/** Commands that MathJax or one of its usual extensions has and KaTeX lacks. */
export const MATHJAX_COMMANDS: ReadonlySet<string> = new Set(
  `array arrowvert Arrowvert bbox bracevert buildrel cancelto cases ce class cssId ddddot dddot definecolor
  displaylines enclose eqalign eqalignno hfil hfill idotsint iiiint leftroot leqalignno lower mathtip matrix mit
  mmlToken moveleft moveright newenvironment oldstyle overparen pmatrix pu raise renewenvironment root of Rule scr
  shoveleft shoveright sideset skew Space strut style textsc textsl texttip Tiny toggle underparen unicode uproot
  xtofrom xlongleftrightarrow mathds mathbbm symbf symbfit intertext multicolumn cline rowcolor cellcolor
  columncolor prescript splitfrac DeclarePairedDelimiter upalpha upbeta upmu uppi celsius micro ohm perthousand
  abs norm qty pqty bqty eval order comm acomm vb va vu vdot cross grad curl divergence laplacian dd dv pdv fdv
  var ketbra expval ev mel dyad ip op mqty pmqty bmqty qq qqtext tr Tr rank erf Res`.split(/\s+/),
);
