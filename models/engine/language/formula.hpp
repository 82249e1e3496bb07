// An expression as it was written, inside the model block or outside it.
#pragma once

#include <vector>

#include "engine/language/lexer.hpp"
#include "engine/language/symbols.hpp"

namespace ballast::engine {

struct Formula {
  enum class Kind {
    Opaque,  // MATLAB code that the engine does not read
    Number,
    Name,
    Call,         // name(operands): a function, a lead or lag, or an index into a list
    Expectation,  // EXPECTATION(value)(operand)
    Unary,        // ops[0] applied to the operand
    Chain,        // operands joined from the left by `ops`; flat, so a long sum is not deep
    List,         // operands side by side
    Rows,         // operands one above another
    Range,        // first, [step,] last; with no operands, the index ':'
    Transpose,
    Text,     // a string that spells the name `symbol`
    Replace,  // the first operand's variable, with the second operand at its indices
  };
  Kind kind = Kind::Opaque;
  // MATLAB code reads names from its workspace, which M_.params(i) = ... does not update.
  Dialect dialect = Dialect::Dynare;
  bool is_algebra = false;  // a chain with *, / or ^, where .*, ./ and .^ work item by item
  Offset offset = 0;
  SymbolId symbol = 0;
  double value = 0;
  std::vector<Formula> operands;
  std::vector<Op> ops;
};

Formula parse_formula(Lexer& lexer, SymbolTable& symbols);

// One item of a list that spaces may separate, as in `values 1 -2 (a+b)`.
Formula parse_list_item(Lexer& lexer, SymbolTable& symbols);

// The MATLAB expression between two offsets, or an opaque formula if it is more than arithmetic.
Formula parse_matlab_formula(const Source& source, Offset begin, Offset end, SymbolTable& symbols);

// The same for the head of a block. A statement may follow with no separator, as in `if a b = 1`,
// and then `end` moves back to where that starts.
Formula parse_matlab_head(const Source& source, Offset begin, Offset& end, SymbolTable& symbols);

}  // namespace ballast::engine
