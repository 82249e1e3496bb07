// An experiment's settings in the terms of its model file, as the Opening of api/file-tasks.ts.
#include "opening/opening.hpp"

#include <emscripten/bind.h>

#include <exception>

#include "convert.hpp"

namespace ballast::bind {
namespace {

val write_named(const std::map<std::string, double>& numbers) {
  val object = val::object();
  for (const auto& [name, value] : numbers) object.set(name, value);
  return object;
}

val write_spell(const Opening::Spell& spell) {
  val object = val::object();
  object.set("shock", spell.shock);
  object.set("learntIn", spell.learnt_in);
  object.set("values", to_array(spell.values));
  return object;
}

val open_experiment(const std::string& target, const val& settings) {
  val object = val::object();
  try {
    const Opening opening = opening_of(
        target, {from_object(settings, [](const val& value) { return value.as<double>(); })});
    object.set("parameters", write_named(opening.parameters));
    object.set("defines", write_named(opening.defines));
    object.set("guess", write_named(opening.guess));
    object.set("spells", to_array(opening.spells, write_spell));
    object.set("periods", opening.periods);
    object.set("shock", opening.shock);
  } catch (const std::exception& error) {
    object.set("error", std::string(error.what()));
  }
  return object;
}

}  // namespace

EMSCRIPTEN_BINDINGS(opening) {
  emscripten::function("openExperiment", &open_experiment);
}

}  // namespace ballast::bind
