#include "judge/mail/tnef.hpp"

#include <gtest/gtest.h>

#include <cstdint>
#include <utility>

namespace leaf::testing::tnef {
namespace {

using namespace std::string_literals;
using Files = std::vector<std::pair<std::string, std::string>>;

std::string number(std::uint64_t value, int size = 4) {
  std::string bytes;
  for (; size > 0; --size, value >>= 8) {
    bytes += static_cast<char>(value & 0xFF);
  }
  return bytes;
}

std::string attribute(std::uint32_t id, const std::string& bytes) {
  std::uint64_t sum = 0;
  for (const char byte : bytes) {
    sum += static_cast<unsigned char>(byte);
  }
  return '\2' + number(id) + number(bytes.size()) + bytes + number(sum, 2);
}

std::string sized(const std::string& bytes) {
  return number(bytes.size()) + bytes + std::string((4 - bytes.size() % 4) % 4, '\0');
}

std::string wide(std::u16string_view text) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += number(unit, 2);
  }
  return bytes + number(0, 2);
}

std::string tag(int type, int id) { return number(type, 2) + number(id, 2); }

std::string property(int type, int id, const std::string& value) {
  return tag(type, id) + number(1) + sized(value);
}

std::string properties(const std::vector<std::string>& list, std::uint32_t id = 0x69005) {
  std::string bytes = number(list.size());
  for (const std::string& each : list) {
    bytes += each;
  }
  return attribute(id, bytes);
}

std::string header() { return "\x78\x9F\x3E\x22\1\0"s; }
std::string start() { return attribute(0x69002, std::string(14, '\0')); }

std::string file(const std::string& title, const std::string& data) {
  return start() + attribute(0x18010, title + '\0') + attribute(0x6800F, data);
}

Files files_in(const std::string& attributes, const std::string& damage = "") {
  const TnefMessage message = read_tnef(header() + attributes);
  EXPECT_EQ(message.damage, damage);
  Files files;
  for (const MailAttachment& each : message.files) {
    files.emplace_back(each.name, each.bytes);
  }
  return files;
}

TEST(Tnef, ReadsOnPastAnEmptyFileAndUpToALineEnd) {
  EXPECT_EQ(files_in(file("a", "1") + file("b", "") + file("c", "\0\xFF"s) + "\r\n"),
            (Files{{"a", "1"}, {"b", ""}, {"c", "\0\xFF"s}}));
}

TEST(Tnef, PrefersTheLongNameInAnyEncoding) {
  const auto name = [](int code_page, int type, const std::string& bytes) {
    return files_in(attribute(0x69007, number(code_page, 8)) + file("SHORT~1", "") +
                    properties({property(type, 0x3707, bytes)}))
        .at(0)
        .first;
  };
  EXPECT_EQ(name(1252, 0x1F, wide(u"Zoé 李 🍂.out")), "Zoé 李 🍂.out");
  EXPECT_EQ(name(1252, 0x1F, number(0xD800, 2) + wide(u"1.out")), "_1.out");
  EXPECT_EQ(name(1252, 0x1E, "Zo\xE9.out\0"s), "Zoé.out");
  EXPECT_EQ(name(1251, 0x1E, "\xDF.out"), "Я.out");
  EXPECT_EQ(name(1258, 0x1E, "\xE9.out"), "é.out");
  EXPECT_EQ(name(65001, 0x1E, "Zoé.out"), "Zoé.out");
  EXPECT_EQ(name(7, 0x1E, "Zo\xE9.out"), "Zo_.out");
  EXPECT_EQ(name(1252, 0x1E, ""), "SHORT~1");
}

TEST(Tnef, FindsDataBehindEveryFormOfProperty) {
  const std::string guid(16, 'g');
  EXPECT_EQ(
      files_in(start() +
               properties({tag(0x0B, 1) + number(1), tag(0x40, 2) + number(1, 8),
                           tag(0x48, 3) + guid, tag(0x1002, 4) + number(2) + number(7) + number(8),
                           tag(0x101E, 5) + number(2) + sized("a") + sized("bcdef"),
                           tag(0x1102, 6) + number(0),
                           tag(0x03, 0x8000) + guid + number(0) + number(77) + number(5),
                           tag(0x1E, 0x8001) + guid + number(1) +
                               sized(wide(std::u16string(300, u'x'))) + number(1) + sized("v"),
                           property(0x102, 0x3701, "moves"), property(0x1E, 0x3704, "a")})),
      (Files{{"a", "moves"}}));
}

TEST(Tnef, GivesAnAttachedMessageInPlaceOfItsPlaceholder) {
  const std::string inner = header() + file("a", "1");
  const std::string outer =
      header() + file("Untitled", "placeholder") +
      properties({property(0x0D, 0x3701, "\7\3\2\0\0\0\0\0\xC0\0\0\0\0\0\0\x46"s + inner)});
  const TnefMessage message = read_tnef(outer);
  EXPECT_EQ(message.messages, std::vector<std::string_view>{inner});
  EXPECT_TRUE(message.files.empty());
}

TEST(Tnef, TakesTheAuthorForTheSenderAndNeverTheirDelegate) {
  const auto address = [](const std::vector<std::string>& list) {
    return read_tnef(header() + properties(list, 0x69003)).sender.address;
  };
  const std::string delegate = property(0x1E, 0x0C1F, "Desk@example.org");
  EXPECT_EQ(address({delegate}), "desk@example.org");
  EXPECT_EQ(address({delegate, property(0x1F, 0x5D02, wide(u"a@example.org"))}), "a@example.org");
  EXPECT_EQ(address({delegate, property(0x1E, 0x0042, "Ann")}), "");
  EXPECT_EQ(address({property(0x1E, 0x0C1F, "/O=SCHOOL/CN=A@B")}), "");
  const std::string from =
      number(4, 4) + number(4, 2) + number(19, 2) + "Ann\0SMTP:a@example.org\0"s;
  EXPECT_EQ(read_tnef(header() + attribute(0x8000, from)).sender.address, "a@example.org");
}

TEST(Tnef, EveryCutWithinAFileIsToldAndGivesNoPartOfIt) {
  const std::string last = file("b", "moves");
  for (std::size_t size = 1; size < last.size(); ++size) {
    const TnefMessage message = read_tnef(header() + file("a", "1") + last.substr(0, size));
    EXPECT_NE(message.damage, "") << size;
    EXPECT_EQ(message.files.size(), 1U) << size;
  }
}

TEST(Tnef, DamageWithinAnAttributeSparesTheOthers) {
  std::string altered = file("b", "moves");
  altered[altered.find("moves")] = 'w';
  const Files both = {{"a", "1"}, {"c", "3"}};
  const auto around = [](const std::string& middle) {
    return file("a", "1") + middle + file("c", "3");
  };
  EXPECT_EQ(files_in(around(altered), "a checksum is wrong"), both);
  EXPECT_EQ(files_in(around(properties({tag(0x99, 1)})), "a property has an unknown type"), both);
  EXPECT_EQ(files_in(around(properties({tag(0x1003, 1) + number(~0U)})), "it is cut short"), both);
  EXPECT_EQ(files_in(around(start() + attribute(0x18010, "b")), "b has no content"), both);
  EXPECT_EQ(files_in(file("a", "1") + file("c", "3").substr(start().size()),
                     "an attachment has no start"),
            both);
}

}  // namespace
}  // namespace leaf::testing::tnef
