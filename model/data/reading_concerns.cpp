#include "model/data/reading_concerns.h"

#include <algorithm>
#include <array>

namespace sympatry::concerns {

Concern ofSource(std::string_view id) {
    constexpr std::array known{unknownSystem,       guessedEncoding, unworkedFormulas,   rowNames,
                               linesPassedOver,     strayQuotes,     rowsInQuotes,       partNotRead,
                               repairedOutlines,    wrongPointCount, unusedCounts,       convertedCoordinates,
                               distortedProjection, unmatchedKeys,   renamedColumn,      censusesDisagree,
                               stemsWithoutFate,    unlistedStems,   guessedCoordinates, mixedNotation};
    const auto found = std::ranges::find(known, id, &Concern::id);
    return found == known.end() ? savedWarning : *found;
}

} // namespace sympatry::concerns
