#include <fmt/core.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "framework/cli/command.hpp"
#include "framework/experiment/keys.hpp"
#include "framework/model/catalog.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab {
namespace {

using Json = nlohmann::json;

Json of_type(const char* type) { return Json::object({{"type", type}}); }
Json any_of(const std::vector<Json>& choices) { return Json::object({{"anyOf", choices}}); }
Json list_of(const Json& item) { return {{"type", "array"}, {"items", item}}; }
Json one_or_list(const Json& item) { return any_of({item, list_of(item)}); }
Json map_of(const Json& properties) {
  return {{"type", "object"}, {"properties", properties}, {"additionalProperties", false}};
}

Json value_schema(const Parameter& parameter) {
  Json number = of_type(parameter.type == Parameter::Type::integer ? "integer" : "number");
  if (std::isfinite(parameter.lower))
    number[parameter.excludes_lower ? "exclusiveMinimum" : "minimum"] = parameter.lower;
  if (std::isfinite(parameter.upper)) number["maximum"] = parameter.upper;
  switch (parameter.type) {
    case Parameter::Type::flag:
      return of_type("boolean");
    case Parameter::Type::text:
      return parameter.choices.empty() ? any_of({of_type("string"), number})
                                       : Json::object({{"enum", parameter.choices}});
    case Parameter::Type::list:
      return one_or_list(number);
    case Parameter::Type::matrix:
      return one_or_list(one_or_list(number));
    default:
      return number;
  }
}

/// A key with no value counts as absent.
Json described(const Parameter& parameter, const Json& value) {
  Json schema = any_of({value, of_type("null")});
  if (parameter.allows_auto) schema["anyOf"].push_back(Json::object({{"const", "auto"}}));
  schema["description"] = report::with_units(parameter.meaning, parameter.units);
  std::visit(
      [&]<class Type>(const Type& initial) {
        if constexpr (!std::is_same_v<Type, std::monostate>) schema["default"] = initial;
      },
      parameter.default_value);
  return schema;
}

Json with_parameters(Json keys, const std::vector<Parameter>& parameters) {
  for (const Parameter& parameter : parameters) keys[parameter.name] = described(parameter, value_schema(parameter));
  return keys;
}

Json keys_of(const Section& section, const Catalog& catalog);

/// A name alone, or a map of the section's keys and the parameters that go with that name.
template <class Entry>
Json entry_schema(const std::vector<Entry>& entries, const Json& keys) {
  Json map = {{"type", "object"}, {"properties", keys}, {"required", {"name"}}};
  Json names;
  for (const Entry& entry : entries) {
    names["anyOf"].push_back({{"const", entry.name}, {"description", entry.summary}});
    Json branch = {{"then", map_of(with_parameters(keys, entry.parameters))}};
    branch["if"]["properties"]["name"]["const"] = entry.name;
    map["allOf"].push_back(branch);
  }
  map["properties"]["name"] = names;
  return any_of({names, map});
}

Json key_schema(const KeyDeclaration& key, std::string path, const Catalog& catalog) {
  using Shape = KeyDeclaration::Shape;
  if (key.shape == Shape::value) return value_schema(key);
  if (key.shape == Shape::texts) return one_or_list(any_of({of_type("string"), of_type("number")}));
  if (key.shape == Shape::other) return Json::object();
  if (path == "filter") path = "filters";
  const Json keys = keys_of(*find_section(path), catalog);
  const Json one = path == "model"         ? entry_schema(catalog.models(), keys)
                   : path == "filters"     ? entry_schema(catalog.filters(), keys)
                   : keys.contains("name") ? any_of({of_type("string"), map_of(keys)})
                                           : map_of(keys);
  return key.shape == Shape::sections ? one_or_list(one) : one;
}

Json keys_of(const Section& section, const Catalog& catalog) {
  Json keys;
  for (const KeyDeclaration& key : section.keys) {
    const std::string path = section.path.empty() ? key.name : section.path + "." + key.name;
    keys[key.name] = described(key, key_schema(key, path, catalog));
  }
  return keys;
}

/// If the experiment names this model, `data.truth` and each filter's `model` take its parameters.
void add_overrides(const ModelEntry& model, Json& schema) {
  const std::string number = std::to_string(schema["allOf"].size());
  schema["definitions"]["model" + number] =
      any_of({map_of(with_parameters(Json::object(), model.parameters)), of_type("null")});
  const Json parameters = Json::object({{"$ref", "#/definitions/model" + number}});

  const Json name = Json::object({{"const", model.name}});
  Json map = of_type("object");
  map["properties"]["name"] = name;
  Json filter;
  filter["properties"]["model"] = parameters;
  Json filters = filter;
  filters["items"] = filter;

  Json rule;
  rule["if"]["properties"]["model"] = any_of({name, map});
  rule["then"]["properties"] = {{"filters", filters}, {"filter", filters}};
  rule["then"]["properties"]["data"]["properties"]["truth"] = parameters;
  schema["allOf"].push_back(rule);
}

class Schema final : public Command {
 public:
  std::vector<Argument> arguments() override { return {}; }

  int run(const Catalog& catalog) override {
    Json schema = map_of(keys_of(*find_section(""), catalog));
    schema["$schema"] = "http://json-schema.org/draft-07/schema#";
    schema["title"] = "A rhythmlab experiment";
    schema["required"] = Json::array({"model"});
    for (const char* key : {"filters", "filter"})
      schema["anyOf"].push_back(Json::object({{"required", Json::array({key})}}));
    for (const ModelEntry& model : catalog.models()) add_overrides(model, schema);
    fmt::print("{}\n", schema.dump(1));
    return 0;
  }
};

}  // namespace

void add_schema(Commands& commands) {
  commands.push_back({"schema", "Print the JSON Schema of experiment files, with which editors complete them",
                      "schema > rhythmlab.schema.json", std::make_unique<Schema>()});
}

}  // namespace rhythmlab
