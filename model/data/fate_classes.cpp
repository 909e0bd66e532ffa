#include "model/data/fate_classes.h"

#include "model/data/fates.h"
#include "model/data/reading_concerns.h"
#include "model/data/records.h"
#include "model/messages.h"

namespace sympatry {

bool hasColumnOfFates(const Table& table) {
    const Column* column = table.find(fates::column);
    const QStringList values = column ? distinctValuesOf(*column, 4) : QStringList();
    const QStringList known{fates::died, fates::survived, fates::recruited};
    return values.contains(fates::died) &&
           std::ranges::all_of(values, [&](const QString& value) { return known.contains(value); });
}

QStringList fatesBesideClasses(const DataSet& data) {
    const bool areClasses =
        data.classNames.contains(fates::died) || data.classNames.contains(fates::survived);
    if (!data.columns.hasFates || areClasses)
        return {};
    return {fates::died, fates::survived};
}

std::shared_ptr<const DataSet> labelledByFate(const DataSet& data, const QStringList& among,
                                              const QStringList& apart) {
    auto made = std::make_shared<DataSet>(data);
    made->columns.meaning = ClassMeaning::States;
    made->classNames = QStringList{fates::died, fates::survived} + apart;
    made->classNames.removeDuplicates();
    const Column& fate = data.table().column(fates::column);
    std::vector<Record> records;
    std::size_t unknown = 0;
    for (std::size_t i = 0; i < data.pattern.size(); ++i) {
        const QString& own = data.classNames[data.pattern.labels[i]];
        if (!among.contains(own))
            continue;
        const QString name = apart.contains(own) ? own : toQString(fate.at(data.rows[i]));
        if (const qsizetype label = made->classNames.indexOf(name); label >= 0)
            records.push_back({data.pattern.points[i], static_cast<Label>(label), data.rows[i]});
        else
            ++unknown;
    }
    std::ranges::sort(records);
    made->pattern.points.clear();
    made->pattern.labels.clear();
    made->rows.clear();
    for (const Record& record : records) {
        made->pattern.points.push_back(record.place);
        made->pattern.labels.push_back(record.label);
        made->rows.push_back(record.row);
    }
    made->pattern.classCount = static_cast<std::size_t>(made->classNames.size());
    made->classSizes = made->pattern.classSizes();
    for (const QString& name : {fates::died, fates::survived})
        if (made->classSizes[made->labelOf(name)] == 0)
            refuse(QString("None of these points %1, so their fates cannot be compared. Tick more classes.")
                       .arg(name));
    if (unknown > 0)
        made->warnings.add(concerns::stemsWithoutFate,
                           QString("Left out %1 without a fate.").arg(counted(unknown, "point")));
    return made;
}

} // namespace sympatry
