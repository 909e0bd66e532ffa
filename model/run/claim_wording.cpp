#include "model/run/claim_wording.h"

#include "model/format.h"
#include "model/messages.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"

namespace sympatry {

QString thanChance(const DataSet& data, NullKind null, bool isPair) {
    switch (infoOf(null).family) {
    case Kept::Places:
        return null == NullKind::RandomLabelling ? "than if the labels were shuffled"
                                                 : "than if the other labels were shuffled";
    case Kept::Counts:
        return "than in a random scatter";
    case Kept::Density:
        return infoOf(null).followsHabitat() ? "than the habitat alone would give"
                                             : "than uneven density alone would give";
    case Kept::Clumps:
        break;
    }
    if (!isPair)
        return "than the fitted clumps would give";
    return data.columns.meaning == ClassMeaning::Species ? "than if they grew independently"
                                                         : "than if they were independent";
}

QString nullInWords(const Settings& settings, std::size_t pooledPlots) {
    const NullInfo& null = infoOf(settings.null.kind);
    QString words = toQString(null.phrase);
    if (!null.movesPoints() && !settings[labelStrata].isEmpty())
        words += " within " + strataInWords(settings[labelStrata]);
    if (pooledPlots > 0)
        words += " in " + counted(pooledPlots, "plot");
    return words;
}

QString atSentenceStart(const QString& className, const QStringList& classNames) {
    const QString capitalised = className.left(1).toUpper() + className.mid(1);
    return classNames.contains(capitalised) ? className : capitalised;
}

QString timesText(double ratio) {
    return fixed(ratio, ratio < 10 ? 2 : 0) + "×";
}

} // namespace sympatry
