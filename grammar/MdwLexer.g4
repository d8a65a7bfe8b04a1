/*
 * The words and signs of a worksheet.
 *
 * A line whose first sign is `#` (heading), `>` (prose) or `|` (table row) is text and is not
 * divided into tokens. Any other line holds a statement, which goes on to the next line inside
 * brackets or after a trailing operator.
 */
lexer grammar MdwLexer;

// These are told by their position, between the lexer and the parser, so no word here is reserved.
tokens {
  // The first word of a statement, unless `=` follows it.
  USE, SET, GIVEN, ASSUME, SOLVE, CHECK, ANSWER, EXPECT, ERRATUM, EXAMPLE, REQUIRE, SOURCE, DEF,
  TABLE, HIDE, SHOW, CAUTION, REFERENCE, PLOT,
  // A word after a complete operand; `source` and `reference` also.
  TO, WITHIN, MARKS, AGAINST, LOG, MARK,
  // A word after `say`, or after `lookup`.
  UP, DOWN, NEAREST, ALL,
  // A word between `solve` and the name of its unknown.
  LEAST, GREATEST,
  // The name before the `:` of an argument or the `=` of a curve or of a shown column.
  KEY,
  // A run of tokens with no space in it, such as `W/(m^2*K)`, where a unit may stand: after a
  // number, a closing bracket, `->`, IN_UNIT, or the `:` of a parameter.
  UNIT,
  // A `[` that touches the operand before it.
  IN_UNIT
}

// The reserved words.
AND    : 'and';
OR     : 'or';
NOT    : 'not';
IF     : 'if';
THEN   : 'then';
ELSE   : 'else';
SAY    : 'say';
FROM   : 'from';
WHERE  : 'where';
LOOKUP : 'lookup';
END    : 'end';

NAME        : Letter (Letter | Accent | [0-9_₀-₉] | Prime | '″')*;
NUMBER      : (Decimal | '.' Digits) ([eE] ('+' | Dash)? Digits)?;
ANGLE       : Digits Degree Space? Decimal Prime (Space? Decimal (["”″] | Prime Prime))?;
SUPERSCRIPT : [⁺⁻]? [⁰¹²³⁴-⁹]+;

// `\"` is a quote; there is no other escape.
TEXT
  : '"' ('\\"' | ~["\n])* '"'
  | Quote ~["“”„\n]* Quote
  ;

ARROW         : Dash '>' | '→';
PLUS          : '+';
MINUS         : Dash;
TIMES         : [*×·⋅∙∗];
DIVIDE        : [/÷∕];
CARET         : '^';
ROOT          : [√∛];
EQUAL         : '=' | '==';
NOT_EQUAL     : '!=' | '≠';
LESS          : '<';
AT_MOST       : '<=' | [≤⩽];
GREATER       : '>';
AT_LEAST      : '>=' | [≥⩾];
OPEN          : '(';
CLOSE         : ')';
OPEN_SQUARE   : '[';
CLOSE_SQUARE  : ']';
COMMA         : ',';
COLON         : ':';
DOT           : '.';
UNIT_SIGN     : '%' | Degree [CFRK]? | [℃℉];

COMMENT : '//' ~'\n'*;
NEWLINE : '\n';
SPACE   : Space+ -> skip;

// No rule of the parser takes these.
UNCLOSED_TEXT : Quote ~["“”„\n]*;
UNKNOWN       : .;

fragment Digits  : [0-9]+;
fragment Decimal : Digits ('.' Digits)?;
fragment Dash    : [\-\u2010-\u2014\u2212];
fragment Degree  : [°º˚];
fragment Prime   : ['’′];
fragment Quote   : ["“”„];
fragment Accent  : [\u0300-\u036F];
fragment Space   : [ \t\f\u00A0\u2000-\u200B\u202F\u205F\u2060\u3000\uFEFF];

// Latin with its accented forms, the micro and ohm signs, Greek, Cyrillic, kana, Han and Hangul.
fragment Letter
  : [a-zA-Z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u1E00-\u1EFF\u00B5\u2126\u2206]
  | [\u0386\u0388-\u03F5\u0400-\u0481\u048A-\u052F\u3041-\u30FA\u4E00-\u9FFF\uAC00-\uD7A3]
  ;
