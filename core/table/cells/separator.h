#pragma once

#include <string>
#include <string_view>

namespace credence {

// Takes off a first line such as "sep=;" and gives its character, or 0 where there is none.
char takeDeclaredSeparator(std::string& text);

// A tab, semicolon, bar or comma, or a space for aligned text.
char detectSeparator(std::string_view text, bool olderRules = false);

// Most lines with figures have no comma, and the others have a space after it, as in a letter.
bool hasCommasOfProse(std::string_view text);

}  // namespace credence
