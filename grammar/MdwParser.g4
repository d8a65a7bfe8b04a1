/*
 * The statements of a worksheet. Each is parsed on its own, so a mistake spoils one line only.
 *
 * Five statements can open a block, which a line holding `end` closes:
 *
 *   given, assume   with no step       holds steps, headings and prose
 *   solve           with no `from`     holds a formula a line: equations and conditions
 *   def             with no `=`        holds any statement but another def
 *   table           with no `from`     holds rows, the first of them its header
 *   hide            alone on its line  holds steps, data, solves, tables, claims, requires, cautions
 *
 * A `hide` before a statement is taken off, and the rest is parsed as that statement.
 *
 * Every choice is settled by the next token. Keep it so: ANTLR then needs no prediction at run
 * time, which would be felt at every start.
 */
parser grammar MdwParser;

options { tokenVocab = MdwLexer; }

statement
  : ( step | data | use | setting | solve | claim | answer | require | citation | definition
    | table | plot | show | caution | reference
    ) EOF
  ;

// A line of a system, or what stands between `{ }` in prose or a cell, or between `$ $` in prose.
formula : expression EOF;

step   : NAME EQUAL expression finish;
data   : (GIVEN | ASSUME) step?;
finish : (ARROW UNIT)? say? TEXT? marks?;
say    : SAY rounding=(UP | DOWN | NEAREST)? expression;
marks  : MARKS NUMBER;

use     : USE (NAME | TEXT);
setting : SET NAME value=(NAME | NUMBER | TEXT);

solve : SOLVE (LEAST | GREATEST)? NAME (COMMA NAME)* (FROM comparison (WHERE expression)?)? finish;

claim  : ERRATUM (check | expect) | check | expect;
check  : CHECK expression TEXT? marks?;
expect : (EXPECT | EXAMPLE) sum EQUAL expected=expression (WITHIN within=expression)? TEXT?;
answer : ANSWER expression (COMMA expression)* TEXT? marks?;

definition
  : DEF NAME OPEN (parameter (COMMA parameter)*)? CLOSE (ARROW UNIT)? (EQUAL expression finish)?
  ;
parameter : NAME (COLON (UNIT | OPEN_SQUARE UNIT CLOSE_SQUARE))? (EQUAL expression)? TEXT?;
require   : REQUIRE expression TEXT?;
citation  : SOURCE TEXT;
reference : REFERENCE TEXT;
caution   : CAUTION TEXT (IF expression)?;

table : TABLE NAME title=TEXT? (FROM file=TEXT laterTitle=TEXT?)? citation? reference*;

show : SHOW curve (COMMA curve)* TEXT?;

plot  : PLOT curve (COMMA curve)* AGAINST expression range? TEXT? (scale | mark)*;
curve : (KEY EQUAL)? expression;
scale : LOG NAME;
mark  : MARK OPEN expression COMMA expression CLOSE TEXT?;

// From the loosest binding to the tightest.
expression
  : IF expression THEN expression ELSE expression
  | LOOKUP ALL? operand WHERE expression
  | disjunction
  ;
disjunction : conjunction (OR conjunction)*;
conjunction : negation (AND negation)*;
negation    : NOT negation | comparison;
comparison  : sum ((EQUAL | NOT_EQUAL | LESS | AT_MOST | GREATER | AT_LEAST) sum)*;
sum         : product ((PLUS | MINUS) product)*;
product     : signed ((TIMES | DIVIDE) signed)*;
signed      : sign=(PLUS | MINUS | ROOT) signed | power;

// A unit after the exponent of 10 belongs to the whole power; after any other it is refused.
power   : operand (CARET signed | SUPERSCRIPT UNIT?)?;
operand : primary suffix*;
suffix  : DOT NAME | IN_UNIT UNIT CLOSE_SQUARE | UNIT;

primary
  : NUMBER
  | ANGLE
  | TEXT
  | NAME (OPEN (argument (COMMA argument)*)? CLOSE)?
  | DOT NAME
  | OPEN expression CLOSE
  | OPEN_SQUARE (expression (COMMA expression)*)? CLOSE_SQUARE
  ;

// A range follows the second of two arguments, which is a name: `integrate(w*x, x from 0 to L)`.
argument : KEY COLON expression | expression range?;
range    : FROM expression TO expression;
