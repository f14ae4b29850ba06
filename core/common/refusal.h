#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace credence {

// An option's path, such as "columns.loss" or "skipRows.0", and its value. No value stands for null.
struct Setting {
  std::string option;
  std::variant<std::monostate, bool, int, double, std::string> value = {};
};

// One answer to a warning or a refusal: what a button says, and the options that it sets.
struct Choice {
  std::string label;
  std::vector<Setting> settings;
};

using Choices = std::vector<Choice>;

// A choice that sets an option to a list.
template <class Item>
Choice listing(const std::string& label, const std::string& option, const std::vector<Item>& items) {
  Choice choice{label};
  for (std::size_t i = 0; i < items.size(); ++i)
    choice.settings.push_back({option + "." + std::to_string(i), items[i]});
  return choice;
}

// Thrown for input that cannot be priced. The message names the cause and what to do about it.
struct Refusal {
  std::string code;
  std::string message;
  std::optional<std::string> value = {};
  std::optional<std::uint32_t> row = {};   // as the user's sheet numbers it, from 1
  std::optional<std::string> column = {};  // the sheet's column letter
  std::optional<std::string> option = {};  // a path such as "prior.k"
  Choices choices = {};
};

struct Warning {
  std::string code;
  std::string message;
  Choices choices = {};
};

using Warnings = std::vector<Warning>;

}  // namespace credence
