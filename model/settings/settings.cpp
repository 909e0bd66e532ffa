#include "model/settings/settings.h"

#include "model/settings/setting.h"

#include <stdexcept>

namespace sympatry {

QString Focus::text() const {
    if (isPair())
        return from + " → " + to;
    return from.isEmpty() ? "all points" : from;
}

const void* OptionValues::find(const Setting& option) const {
    if (m_limit && std::ranges::count(*m_limit, &option) == 0)
        throw std::logic_error(std::string("An analysis reads ") + option.names().key +
                               " without declaring it.");
    const auto found = m_values.find(&option);
    return found == m_values.end() ? nullptr : found->second.value.get();
}

} // namespace sympatry
