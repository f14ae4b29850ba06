#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace credence {

// Thrown for input that cannot be priced. The message names the cause and what to do about it.
struct Refusal {
  std::string code;
  std::string message;
  std::optional<std::string> value = {};
  std::optional<std::uint32_t> row = {};   // as the user's sheet numbers it, from 1
  std::optional<std::string> column = {};  // the sheet's column letter
  std::optional<std::string> option = {};  // a path such as "prior.k"
};

struct Warning {
  std::string code;
  std::string message;
};

using Warnings = std::vector<Warning>;

}  // namespace credence
