#pragma once

#include "model/caution.h"

/// What the importer and the making of a data set warn of.
namespace sympatry::concerns {

// Of reading a file.
inline constexpr Concern unknownSystem{"unknown-system", Weight::ForTheRecord};
inline constexpr Concern guessedEncoding{"guessed-encoding", Weight::ForTheRecord};
inline constexpr Concern unworkedFormulas{"unworked-formulas", Weight::CouldChange};
inline constexpr Concern rowNames{"row-names", Weight::ForTheRecord};
inline constexpr Concern linesPassedOver{"lines-passed-over", Weight::ForTheRecord};
inline constexpr Concern strayQuotes{"stray-quotes", Weight::ForTheRecord};
inline constexpr Concern rowsInQuotes{"rows-in-quotes", Weight::CouldChange};
inline constexpr Concern partNotRead{"part-not-read", Weight::ForTheRecord};
inline constexpr Concern repairedOutlines{"repaired-outlines", Weight::ForTheRecord};
inline constexpr Concern wrongPointCount{"wrong-point-count", Weight::CouldChange};
inline constexpr Concern unusedCounts{"unused-counts", Weight::ForTheRecord};
inline constexpr Concern convertedCoordinates{"converted-coordinates", Weight::ForTheRecord};
inline constexpr Concern distortedProjection{"distorted-projection", Weight::ForTheRecord};
inline constexpr Concern unmatchedKeys{"unmatched-keys", Weight::ForTheRecord};
inline constexpr Concern renamedColumn{"renamed-column", Weight::ForTheRecord};
inline constexpr Concern censusesDisagree{"censuses-disagree", Weight::ForTheRecord};
inline constexpr Concern stemsWithoutFate{"stems-without-fate", Weight::ForTheRecord};
inline constexpr Concern unlistedStems{"unlisted-stems", Weight::ForTheRecord};
/// A warning that a project saved without its concern.
inline constexpr Concern savedWarning{"saved-warning", Weight::ForTheRecord};

// Of giving its columns their roles.
inline constexpr Concern guessedCoordinates{"guessed-coordinates", Weight::ForTheRecord};
inline constexpr Concern guessedClasses{"guessed-classes", Weight::ForTheRecord};
inline constexpr Concern doubtfulCoordinates{"doubtful-coordinates", Weight::CouldChange};
inline constexpr Concern mixedZones{"mixed-zones", Weight::CouldChange};
inline constexpr Concern azimuthsInRadians{"azimuths-in-radians", Weight::CouldChange};
inline constexpr Concern mixedNotation{"mixed-notation", Weight::ForTheRecord};
inline constexpr Concern uncorrectedNotation{"uncorrected-notation", Weight::CouldChange};
inline constexpr Concern misspeltValue{"misspelt-value", Weight::CouldChange};
inline constexpr Concern skippedRows{"skipped-rows", Weight::ForTheRecord};
inline constexpr Concern keptAsWritten{"kept-as-written", Weight::ForTheRecord};
inline constexpr Concern lookAlikeClasses{"look-alike-classes", Weight::CouldChange};
inline constexpr Concern mergedClasses{"merged-classes", Weight::ForTheRecord};
inline constexpr Concern movedPoints{"moved-points", Weight::ForTheRecord};
inline constexpr Concern mergedSpecies{"merged-species", Weight::CouldChange};
inline constexpr Concern summaryClass{"summary-class", Weight::CouldChange};
inline constexpr Concern unusedLayer{"unused-layer", Weight::ForTheRecord};
inline constexpr Concern fewOverlaps{"few-overlaps", Weight::ForTheRecord};
inline constexpr Concern overlappingUnits{"overlapping-units", Weight::CouldChange};

// Of rows that are no separate, living individuals of one map.
inline constexpr Concern absencesCounted{"absences-counted", Weight::CouldChange};
inline constexpr Concern deadCounted{"dead-counted", Weight::CouldChange};
inline constexpr Concern repeatedCensuses{"repeated-censuses", Weight::CouldChange};
inline constexpr Concern severalYears{"several-years", Weight::ForTheRecord};
inline constexpr Concern overlaidPlots{"overlaid-plots", Weight::CouldChange};
inline constexpr Concern stackedStems{"stacked-stems", Weight::CouldChange};
inline constexpr Concern repeatedRows{"repeated-rows", Weight::CouldChange};
inline constexpr Concern sharedSpots{"shared-spots", Weight::ForTheRecord};
inline constexpr Concern tagsUsedAgain{"tags-used-again", Weight::CouldChange};
inline constexpr Concern fewScatteredPlants{"few-scattered-plants", Weight::ForTheRecord};
inline constexpr Concern plantsOutliveStems{"plants-outlive-stems", Weight::ForTheRecord};

/// The concern with this id among those that a Source can hold, which a project saves; or else savedWarning.
Concern ofSource(std::string_view id);

} // namespace sympatry::concerns
