#include "judge/mail/tnef.hpp"

#include <cstdio>
#include <memory>

extern "C" {
#include <ytnef.h>
}

#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBYTNEF, MAPIFindProperty);
LEAF_IMPORT(LEAF_LIBYTNEF, TNEFFree);
LEAF_IMPORT(LEAF_LIBYTNEF, TNEFInitialize);
LEAF_IMPORT(LEAF_LIBYTNEF, TNEFParseMemory);

std::string bytes_in(const variableLength* value) {
  const bool is_absent =
      value == nullptr || value == MAPI_UNDEFINED || value->data == nullptr || value->size <= 0;
  return is_absent ? "" : std::string(value->data, value->data + value->size);
}

// The library gives wide names in UTF-8.
std::string name_of(Attachment& attachment) {
  for (const unsigned type : {PT_UNICODE, PT_STRING8}) {
    if (std::string name =
            bytes_in(MAPIFindProperty(&attachment.MAPI, PROP_TAG(type, PR_ATTACH_LONG_FILENAME)));
        !name.empty()) {
      return name;
    }
  }
  return bytes_in(&attachment.Title);
}

}  // namespace

std::vector<MailAttachment> tnef_attachments(std::string bytes) {
  TNEFStruct parsed{};
  TNEFInitialize(&parsed);
  const std::unique_ptr<TNEFStruct, void (*)(TNEFStruct*)> owner(&parsed, TNEFFree);
  TNEFParseMemory(reinterpret_cast<BYTE*>(bytes.data()), std::ssize(bytes), &parsed);
  std::vector<MailAttachment> attachments;
  for (Attachment* each = parsed.starting_attach.next; each != nullptr; each = each->next) {
    std::string content = bytes_in(&each->FileData);
    if (content.empty()) {
      content = bytes_in(MAPIFindProperty(&each->MAPI, PROP_TAG(PT_BINARY, PR_ATTACH_DATA_OBJ)));
    }
    const std::string name = name_of(*each);
    attachments.push_back({name.substr(0, name.find('\0')), std::move(content)});
  }
  return attachments;
}

}  // namespace leaf
