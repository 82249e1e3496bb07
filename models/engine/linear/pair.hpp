// Two doubles in one SIMD register, the widest that WebAssembly has. The compiler's own
// vectoriser will not reorder a sum, and makes larger code, so the hot loops are written in pairs.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace ballast::engine {

using Pair = double __attribute__((vector_size(16), aligned(8)));

inline Pair both(double value) {
  return Pair{value, value};
}

inline Pair load_pair(const void* from) {
  Pair pair;
  std::memcpy(&pair, from, sizeof pair);
  return pair;
}

inline void store_pair(void* to, Pair pair) {
  std::memcpy(to, &pair, sizeof pair);
}

inline Pair magnitude(Pair pair) {
#ifdef __wasm_simd128__
  return __builtin_wasm_abs_f64x2(pair);
#else
  using Bits = std::int64_t __attribute__((vector_size(16)));
  return reinterpret_cast<Pair>(reinterpret_cast<Bits>(pair) & INT64_MAX);
#endif
}

// Keeps `a` where `b` is NaN.
inline Pair larger(Pair a, Pair b) {
  return a < b ? b : a;
}

// For the one loop whose rows are too short to pay for calling dot().
[[gnu::always_inline]] inline double inline_dot(const double* a, const double* b,
                                                std::size_t count) {
  Pair first{};
  Pair second{};
  for (; count >= 4; count -= 4, a += 4, b += 4) {
    first += load_pair(a) * load_pair(b);
    second += load_pair(a + 2) * load_pair(b + 2);
  }
  if (count >= 2) first += load_pair(a) * load_pair(b);
  first += second;
  const double sum = first[0] + first[1];
  return count % 2 == 1 ? sum + a[count - 1] * b[count - 1] : sum;
}

// One quantity in several periods at once.
struct Lanes {
  static constexpr std::size_t pairs = 4;
  static constexpr std::size_t count = 2 * pairs;

  double& operator[](std::size_t lane) { return values[lane]; }
  double operator[](std::size_t lane) const { return values[lane]; }
  Pair pair(std::size_t p) const { return load_pair(&values[2 * p]); }
  void set_pair(std::size_t p, Pair pair) { store_pair(&values[2 * p], pair); }

  std::array<double, count> values;
};

}  // namespace ballast::engine
