#include "model/archive/common_fields.h"

namespace sympatry {

void fields(Archive& archive, Point& point) {
    archive("x", point.x);
    archive("y", point.y);
}

void fields(Archive& archive, Condition& condition) {
    archive("join", condition.kind,
            std::array{Choice{Condition::Kind::Comparison, "none", ""},
                       Choice{Condition::Kind::All, "and", ""}, Choice{Condition::Kind::Any, "or", ""}});
    if (condition.kind != Condition::Kind::Comparison) {
        archive("parts", condition.parts);
        Archive::require(condition.parts.size() > 1);
        return;
    }
    Comparison& comparison = condition.comparison;
    QString symbol = Comparison::symbols.at(static_cast<std::size_t>(comparison.op));
    archive("column", comparison.column);
    archive("is", symbol);
    archive("spelled", comparison.isSpelled);
    const auto found =
        std::ranges::find_if(Comparison::symbols, [&](const char* each) { return symbol == each; });
    Archive::require(found != Comparison::symbols.end());
    comparison.op = static_cast<Comparison::Operator>(found - Comparison::symbols.begin());
    if (comparison.takesList()) {
        archive("values", comparison.values);
        Archive::require(!comparison.values.isEmpty());
    } else {
        comparison.values.resize(1);
        archive("value", comparison.values.front());
    }
}

} // namespace sympatry
