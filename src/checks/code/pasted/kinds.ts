/** How a language takes the characters that a word processor or a web page leaves in it. */
export type Kind =
  /** Lines that are typed at a prompt. */
  | 'commands'
  /** Outside strings and comments, nothing but the language's own marks belongs. */
  | 'program'
  /** Any text may stand between the tags. */
  | 'markup'
  /** Any text may be a value. */
  | 'settings';

export interface Tongue {
  kind: Kind;
  /** The grammar of highlight.js that knows its strings and comments. */
  grammar: string;
  /** What carries a line on to the next, where it must be the line's last character. */
  continuation?: string;
}

/** Each entry is a grammar, and then any other labels that take it. */
function each(kind: Kind, entries: string, continuation?: string): [string, Tongue][] {
  return entries
    .trim()
    .split(/\s+/)
    .flatMap((entry) => {
      const labels = entry.split(/[:,]/);
      return labels.map((label): [string, Tongue] => [
        label,
        { kind, grammar: labels[0] ?? '', continuation },
      ]);
    });
}

/** The languages that Stet parses have these slips found by their parser, and prose is in no list. */
const TONGUES = new Map([
  ...each(
    'commands',
    `bash:sh,shell,zsh,ksh,fish,console,terminal,shell-session,sh-session,shellsession,bash-session,shell-script,shellscript
     dockerfile:docker,containerfile makefile:make,mk`,
    '\\',
  ),
  ...each('commands', 'powershell:ps,ps1,pwsh,posh', '`'),
  ...each('commands', 'dos:bat,batch,cmd', '^'),
  ...each(
    'program',
    `cpp:zig,solidity csharp:cs,c# go:golang rust:rs java
     kotlin:kt,kts scala groovy:gradle swift dart php ruby:rb perl:pl lua julia:jl haskell:hs elixir:ex,exs erlang
     clojure:clj lisp:elisp,emacs-lisp scheme:racket ocaml fsharp:f# elm nim crystal d fortran matlab:octave stata sas
     stan vbnet:vb,vba sql:mysql,sqlite,tsql,plsql,bigquery,postgres,postgresql,psql,pgsql,plpgsql css scss:sass less
     graphql:gql protobuf:proto cmake nginx nix:hcl,terraform,tf glsl:hlsl,wgsl verilog vhdl awk apache:apacheconf,htaccess
     vim:viml,vimscript tcl prolog ada delphi:pascal coffeescript:coffee puppet x86asm:asm,nasm llvm wasm:wat applescript
     javascript:cypher,jsonnet,bicep,kusto,kql,odin,gleam,qml python:gdscript,mojo,starlark,cython,promql,sparql`,
  ),
  ...each('program', 'c:h cpp:c++,cc,cxx,hpp,cuda,arduino objectivec:objc,objective-c', '\\'),
  ...each('markup', 'xml:html,xhtml,svg,vue,svelte,astro,erb,jinja,liquid,handlebars'),
  ...each('settings', 'yaml:yml ini:cfg,conf,env,dotenv,properties,gitconfig'),
]);

export const UNLABELLED = new Set(['', 'text', 'txt', 'plain', 'plaintext', 'none']);

/** A block with no language may still hold commands. */
export function tongueOf(label: string): Tongue | undefined {
  return TONGUES.get(UNLABELLED.has(label) ? 'bash' : label);
}
