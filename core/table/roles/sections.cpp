#include "core/table/roles/sections.h"

#include <algorithm>

#include "core/table/sheet/words.h"

namespace credence {
namespace {

bool isSectionPremium(const FieldProfile& p) {
  return p.numeric && p.meaning.isPremium() && p.meaning.otherWords > 0;
}

// The same word, or two compounds that begin alike, as "Kaskoprämie" and "Kaskoschäden" do.
bool nameOneSection(const std::string& a, const std::string& b) {
  constexpr std::ptrdiff_t kShortestStem = 4;
  const auto shared = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
  if (a != b && shared < kShortestStem) return false;
  const HeaderIdeas stem = ideasOf(a.substr(0, shared));
  return stem.otherWords > 0 || (a.size() == 1 && stem.ideas.empty());
}

}  // namespace

bool areOfOneSection(const Survey& survey, std::uint32_t premium, std::uint32_t losses) {
  if (!isSectionPremium(survey.profiles[premium]) ||
      std::count_if(survey.profiles.begin(), survey.profiles.end(), isSectionPremium) < 2)
    return false;
  std::vector<std::string> ofPremium = wordsOf(survey.records.fields[premium].name);
  // "Liability" does not tell the employer's from the public one.
  std::erase_if(ofPremium, [&](const std::string& word) {
    for (std::size_t field = 0; field < survey.profiles.size(); ++field) {
      if (!isSectionPremium(survey.profiles[field])) continue;
      const std::vector<std::string> words = wordsOf(survey.records.fields[field].name);
      if (std::count(words.begin(), words.end(), word) == 0) return false;
    }
    return true;
  });
  const std::vector<std::string> ofLosses = wordsOf(survey.records.fields[losses].name);
  return std::find_first_of(ofPremium.begin(), ofPremium.end(), ofLosses.begin(), ofLosses.end(),
                            nameOneSection) != ofPremium.end();
}

bool areLikeVolumes(const Meaning& a, const Meaning& b) {
  constexpr Ideas kSectionBasis = {Idea::Earned, Idea::Written,  Idea::Gross,
                                   Idea::Net,    Idea::Exposure, Idea::Total};
  return a.isVolume() && a.sense == b.sense && a.ideas.among(kSectionBasis) == b.ideas.among(kSectionBasis) &&
         !a.ideas.anyOf({Idea::Total, Idea::Exposure});
}

std::vector<std::uint32_t> premiumsFor(const Survey& survey, const std::vector<std::uint32_t>& losses,
                                       std::uint32_t weight) {
  const std::vector<FieldProfile>& profiles = survey.profiles;
  if (!isSectionPremium(profiles[weight])) return {weight};
  const Meaning& header = profiles[weight].meaning;
  std::vector<std::uint32_t> matched;
  std::vector<std::uint32_t> heads;
  std::vector<std::uint32_t> unmatched = losses;
  for (std::uint32_t field = 0; field < profiles.size(); ++field) {
    const Meaning& other = profiles[field].meaning;
    if (!isSectionPremium(profiles[field]) || !areLikeVolumes(header, other) ||
        other.ideas.has(Idea::Variant) != header.ideas.has(Idea::Variant))
      continue;
    if (std::erase_if(unmatched, [&](auto each) { return areOfOneSection(survey, field, each); }) > 0)
      matched.push_back(field);
    if (other.ideas.has(Idea::Head)) heads.push_back(field);
  }
  const auto isOfAll = [&](std::uint32_t field) { return !profiles[field].meaning.ideas.has(Idea::Head); };
  if (matched.empty() && std::all_of(losses.begin(), losses.end(), isOfAll)) matched = heads;
  return std::count(matched.begin(), matched.end(), weight) > 0 ? matched : std::vector{weight};
}

}  // namespace credence
