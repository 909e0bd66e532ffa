#include "engine/errors.h"
#include "model/data/data_set.h"
#include "model/io/delimited_text.h"

using namespace sympatry;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    try {
        const auto source = std::make_shared<const Source>(readDelimited(bytes, "fuzz.csv"));
        makeDataSet(source);
        makeDataSet(source, {.datePart = size % 2 == 0 ? DatePart::Month : DatePart::Whole,
                             .mergesLookAlikes = true,
                             .poolBelow = 2,
                             .coincident = Coincident::DropRepeats});
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
