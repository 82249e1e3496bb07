// The values of the macro language, and the operators on them.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace ballast::engine::macro {

// Both throw without a location. The processor adds that of the directive in hand.
[[noreturn]] void fail(const std::string& message);
[[noreturn]] void fail_limit(const std::string& message);

// Charges for work before it is done, so that no directive can hang or exhaust memory.
class Budget {
 public:
  void spend(double steps);

 private:
  double spent_ = 0;
};

// Immutable, and cheap to copy.
class Value {
 public:
  enum class Type { Boolean, Real, String, Tuple, Array };

  Value() = default;
  static Value boolean(bool value);
  static Value real(double value);
  static Value string(std::string text);
  static Value collection(Type type, std::vector<Value> items);

  Type type() const { return type_; }
  bool is_number() const { return type_ == Type::Boolean || type_ == Type::Real; }
  bool is_collection() const { return type_ == Type::Tuple || type_ == Type::Array; }
  // Each of these fails on a value of another type.
  double number() const;
  const std::string& text() const;
  const std::vector<Value>& items() const;

  bool is_true() const { return number() != 0; }
  // What it costs to print or compare, counting shared parts each time that they appear.
  double weight() const { return contents_ ? contents_->weight : 1; }
  std::string to_text() const;
  bool operator==(const Value& other) const;

 private:
  struct Contents {
    std::string text;
    std::vector<Value> items;
    double weight = 1;
    std::size_t depth = 0;
  };
  [[noreturn]] void fail_type(std::string_view wanted) const;

  Type type_ = Type::Real;
  double number_ = 0;
  std::shared_ptr<const Contents> contents_;
};

Value combine(std::string_view op, const Value& left, const Value& right, Budget& budget);
Value make_range(double first, double step, double last, Budget& budget);
Value subscript(const Value& whole, const std::vector<Value>& indices, Budget& budget);
Value cast(std::string_view type, const Value& value);

}  // namespace ballast::engine::macro
