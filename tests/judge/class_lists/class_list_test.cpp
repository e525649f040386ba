#include "judge/class_lists/class_list.hpp"

#include <gmock/gmock.h>

#include "tests/support/examples.hpp"

namespace leaf::testing {
namespace {

// "ID=NAME+ALSO" for each pupil.
std::string pupils_in(const std::string& list) {
  Warnings warnings;
  std::string text;
  for (const RosterLine& pupil : parse_class_list(list, "list", {}, warnings).pupils) {
    text += (text.empty() ? "" : "|") + pupil.id + '=' + pupil.name;
    for (const std::string& alias : pupil.also) {
      text += '+' + alias;
    }
  }
  return text;
}

TEST(ClassList, IsReadAsAnySpreadsheetSavesIt) {
  const std::string clean = "Name,E-mail\nZoé Élan,z@example.org\nMax Roy,m@example.org\n";
  for (const std::string& list : std::vector<std::string>{
           clean, "\uFEFF" + replace_all(clean, "\n", "\r\n"), replace_all(clean, ",", ";"),
           replace_all(replace_all(clean, "é", "\xE9"), "É", "\xC9"),
           "sep=\t\n" + replace_all(clean, ",", "\t"), clean.substr(clean.find('\n') + 1),
           "Class 2B,\n,\n" + clean + ",\n***\n",
           std::string("Votre nom de naissance;Votre prénom;Votre "
                       "e-mail\nÉlan;Zoé;z@example.org\nRoy;Max;m@example.org"),
           "\"Courriel\";\"Nom\";\"Prénom\"\nz@example.org;Élan;Zoé\nm@example.org;Roy;Max",
           std::string(
               "No,Last name,First name,Parent's e-mail,Email address\n1,Élan,Zoé,p@example.org,"
               "z@example.org\n2,Roy,Max,p@example.org,m@example.org\n"),
           "Zoé Élan <z@example.org>\nMax Roy <m@example.org>\n"}) {
    EXPECT_EQ(pupils_in(list), "z@example.org=Zoé Élan|m@example.org=Max Roy") << list;
  }
  EXPECT_EQ(
      pupils_in(widen("ID\tName\tMail\nm1\t\"Roy, \"\"Max\"\"\"\tm@example.org\n", 2, false, true)),
      "m1=Roy, \"Max\"+m@example.org");
}

TEST(ClassList, AColumnOfIdsGivesThoseIdsButForItsHeading) {
  EXPECT_EQ(pupils_in("Team 1\n# a note\n\npupil\nA@example.org\n"),
            "Team 1=|pupil=|A@example.org=");
  EXPECT_EQ(pupils_in("mel\nzoe\n"), "mel=|zoe=");
  EXPECT_EQ(pupils_in("Liste des élèves\nZoé\n"), "Zoé=");
  EXPECT_EQ(pupils_in("Élève\nZoé\n"), "Zoé=");
  EXPECT_EQ(pupils_in("Class 2B\nE-mail\nz@example.org\n"), "z@example.org=");
}

TEST(ClassList, BinaryPaddingIsRefusedWithItsFile) {
  const std::string list = std::string(14, '\0') + "\x18" + std::string(4, '\0') + "NoNm;Prén" +
                           std::string(9, '\n') + std::string(33, '\xF3') + "2\n" +
                           std::string(3, '\0') + "Nom";
  EXPECT_THAT(error_of([&] { pupils_in(list); }), ::testing::StartsWith("list:"));
}

TEST(ClassList, WhatCannotBeToldIsRefusedWithItsLine) {
  for (const auto& [list, message] : std::vector<std::pair<const char*, const char*>>{
           {"a,b\nc,d\n", "list:1: expected one ID on a line, or columns with headings"},
           {"Name,Mail\nA,a@example.org\nB,A@example.org\n", "list:3: expected each entrant once"},
           {"Name,Mail\nRoy, Max,m@example.org\n", "list:2: expected 2 columns, found 3"},
           {"Name,Mail\nA,a.example.org\n", "list:2: expected an e-mail address"},
           {"Name,Mail\n\"A,a@example.org\n", "list:2: expected a closing quote"},
           {"Name,Mail\nZo\xE9,a@example.org\nZoé,b@example.org\n", "list:2: expected UTF-8"},
           {"a@example.org, b@example.org\n", "list:1: expected one address on a line"},
           {"PK\3\4", "list:1: expected a class list, found a damaged workbook"}}) {
    EXPECT_THAT(error_of([text = list] { pupils_in(text); }), ::testing::StartsWith(message));
  }
}

}  // namespace
}  // namespace leaf::testing
