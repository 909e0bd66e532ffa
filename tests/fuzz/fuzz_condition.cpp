#include "engine/errors.h"
#include "model/data/condition.h"
#include "model/io/delimited_text.h"

using namespace sympatry;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    try {
        static const Source source =
            readDelimited("x,y,sp,dbh\n1,2,oak,10.5\n3,4,ash,NA\n5,6,,7\n", "fuzz.csv");
        const Condition condition = Condition::parse(QString::fromUtf8(bytes), source.table);
        Condition::parse(condition.text()).matches(source.table);
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
