#pragma once

#include <string>
#include <vector>

#include "core/table/blocks/frame.h"
#include "core/table/ledger/ledger.h"
#include "core/table/roles/weigh.h"
#include "core/table/rows/entries.h"

namespace credence {

// One table as it was read: what the ledger and its questions are made from.
struct Books {
  const Frame& frame;
  const Brief& brief;
  const Entries& entries;
  const Survey& survey;  // its records have moved to `entries`
  const WeighedRoles& reading;
  const std::vector<std::uint32_t>& offered;  // the fields that the reading's own question offers
  Ledger& ledger;
  TableDescription& description;

  const Records& records() const { return entries.records; }
  bool isDropped(std::size_t record) const {
    return record < entries.fate.size() && entries.fate[record] == Fate::Dropped;
  }
  std::string nameOf(CellAt at) const { return frame.nameOf({at, at}); }
  std::string namesOf(const std::vector<CellRange>& ranges) const;

  // From the table's first row of figures to its last.
  CellRange bodyOf(std::uint32_t column) const;

  // Settles a question about these cells, and keeps what is left out already.
  Choice leavingOut(const std::string& label, const std::vector<CellRange>& ranges) const;
  Choice leavingOutField(std::uint32_t field, const std::string& label = "Leave it out") const;

  // Marks the cells, and asks about them. `where` completes "left out, because they".
  void askAbout(const std::vector<CellRange>& ranges, CellReason reason, const std::string& where,
                const std::string& advice =
                    "If they are losses or premiums, give them a period and a header like the others.") const;
};

// Marks every cell that holds a figure, and asks about those that are left out and could move the price.
void account(const Books& books);

// The losses and weights of records that a later step has left out.
void markRecords(const Entries& entries, const std::vector<std::uint32_t>& records, CellReason reason,
                 Ledger& ledger);

}  // namespace credence
