#include "engine/errors.h"
#include "model/project/project.h"

using namespace sympatry;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    try {
        encodeProject(decodeProject(bytes));
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
