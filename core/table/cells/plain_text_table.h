#pragma once

#include <string>
#include <string_view>

// Tables that were drawn to be read by people, turned into tab-separated text line for line.
namespace credence {

std::string tabsFromBars(std::string_view text);

std::string tabsFromSpaces(std::string_view text, bool olderRules);

}  // namespace credence
