// The Fuzzy Control Language of IEC 61131-7, as jFuzzyLogic and fuzzylite write it.
// Shapes, operators and methods are plain names here, so that an unknown one is refused by name.
grammar FclSyntax;

options { caseInsensitive = true; }

file          : functionBlock+ EOF ;
functionBlock : FUNCTION_BLOCK NAME? (variables | terms | ruleBlock)* END_FUNCTION_BLOCK ;

variables     : kind=(VAR_INPUT | VAR_OUTPUT | VAR) declaration* END_VAR ;
declaration   : name=NAME ':' type=NAME SEMICOLON range? ;

terms         : kind=FUZZIFY NAME (term | range)* END_FUZZIFY
              | kind=DEFUZZIFY NAME (term | range | fallback | setting)* END_DEFUZZIFY ;
term          : TERM NAME ':=' (point+ | word argument*) SEMICOLON ;
point         : '(' word ',' word ')' ','? ;
argument      : NAME | NUMBER | INFINITY | OTHER | '(' | ')' | ',' ;
range         : RANGE ':=' '(' word '..' word ')' SEMICOLON ;
fallback      : DEFAULT ':=' word ('|' NAME)? SEMICOLON ;
setting       : key=(METHOD | ACCU | ACT | AND | OR) ':' NAME? SEMICOLON ;
word          : NAME | NUMBER | INFINITY ;

ruleBlock     : RULEBLOCK NAME? (setting | fuzzyRule)* END_RULEBLOCK ;
fuzzyRule     : RULE word ':' IF condition
                THEN (clause | '(' clause ((',' | AND) clause)* ')')
                ((',' | AND) (clause | '(' clause ')'))* (WITH word)? SEMICOLON? ;
condition     : operand (joints+=(AND | OR) operand)* ;
operand       : NOT? (clause | '(' condition ')') ;
clause        : NAME IS NOT? NAME+ ;

FUNCTION_BLOCK     : 'FUNCTION_BLOCK' ;
END_FUNCTION_BLOCK : 'END_FUNCTION_BLOCK' ;
VAR_INPUT          : 'VAR_INPUT' ;
VAR_OUTPUT         : 'VAR_OUTPUT' ;
VAR                : 'VAR' ;
END_VAR            : 'END_VAR' ;
FUZZIFY            : 'FUZZIFY' ;
END_FUZZIFY        : 'END_FUZZIFY' ;
DEFUZZIFY          : 'DEFUZZIFY' ;
END_DEFUZZIFY      : 'END_DEFUZZIFY' ;
RULEBLOCK          : 'RULEBLOCK' ;
END_RULEBLOCK      : 'END_RULEBLOCK' ;
TERM               : 'TERM' ;
RANGE              : 'RANGE' ;
DEFAULT            : 'DEFAULT' ;
METHOD             : 'METHOD' ;
ACCU               : 'ACCU' ;
ACT                : 'ACT' ;
RULE               : 'RULE' ;
IF                 : 'IF' ;
THEN               : 'THEN' ;
IS                 : 'IS' ;
NOT                : 'NOT' ;
AND                : 'AND' ;
OR                 : 'OR' ;
WITH               : 'WITH' ;
SEMICOLON          : ';' ;

NUMBER   : [+-]? ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ('E' [+-]? [0-9]+)? ;
INFINITY : [+-] 'INF' ;
NAME     : [A-Z_] [A-Z0-9_]* ;

COMMENT  : ('(*' .*? '*)' | '/*' .*? '*/' | ('//' | '#') ~[\r\n]*) -> skip ;
SPACE    : [ \t\r\n\f\u00A0\uFEFF]+ -> skip ;
UNCLOSED : '(*' | '/*' ;
OTHER    : . ;
