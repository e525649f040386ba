// What the heading of a column says, in French or English.
#pragma once

#include <string_view>

namespace leaf {

enum class Heading {
  unknown,
  /// Of a parent, a teacher or another adult.
  adult,
  /// Of a school, a team or the like.
  group,
  id,
  /// Such as Moodle's "ID number". Downloads may name a pupil by it, but earlier releases passed
  /// over these columns, and a list must keep the IDs that it gave.
  other_id,
  given_name,
  family_name,
  name,
  /// Such as "Name in capitals".
  perhaps_name,
  address,
  /// Such as "Contact e-mail".
  perhaps_address,
};

Heading meaning_of_heading(std::string_view heading);

/// Whether it has a word for an e-mail address, be it whose it may.
bool mentions_mail(std::string_view heading);

}  // namespace leaf
