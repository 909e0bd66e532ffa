#include "model/data/point_edits.h"

#include "model/data/coordinates.h"
#include "model/data/numbers.h"
#include "model/messages.h"

namespace sympatry {
namespace {

class Edit {
public:
    explicit Edit(const DataSet& data) : source(*data.source), m_data(data), m_columns(data.columns) {
        source.isGenerated = false;
        if (data.frame.projection)
            m_columns.centre = data.frame.projection->centre();
    }

    void set(const QString& column, const RowMask& rows, const QString& text) {
        rewrite(column, [&](std::size_t row, std::string_view old) {
            return rows[row] ? text.toStdString() : std::string(old);
        });
    }

    // The other rows are rewritten too, so that the column has one decimal mark.
    void place(const RowMask& rows, Point onMap) {
        const Point inFile = m_data.frame.toFile(onMap);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const QString name = axis == Axis::X ? *m_columns.x : *m_columns.y;
            const auto numbers = readCoordinates(source.table, name, axis);
            rewrite(name, [&](std::size_t row, std::string_view) {
                const std::optional<double> number =
                    rows[row] ? (axis == Axis::X ? inFile.x : inFile.y) : numbers[row];
                return number ? exactText(*number).toStdString() : std::string();
            });
        }
    }

    /// Classes that were made from other columns first get a plain column of their own.
    void label(const RowMask& rows, const QString& className) {
        if (isMissing(className.toStdString()))
            refuse("Give the class a name.");
        if (!m_columns.hasPlainClasses()) {
            std::vector<QString> names(source.table.rowCount());
            for (std::size_t i = 0; i < m_data.rows.size(); ++i)
                names[m_data.rows[i]] = m_data.classNames[m_data.pattern.labels[i]];
            source.table.addColumn("class");
            for (const QString& name : names)
                source.table.columns.back().append(name.toStdString());
            m_columns.usePlainClasses(source.table.columns.back().name());
        }
        set(*m_columns.label, rows, className.normalized(QString::NormalizationForm_C));
    }

    std::shared_ptr<const DataSet> finish() {
        return makeDataSet(std::make_shared<const Source>(std::move(source)), m_columns);
    }

    Source source;

private:
    template <class Cell>
    void rewrite(const QString& name, Cell cell) {
        Column& column =
            *std::ranges::find(source.table.columns, source.table.column(name).name(), &Column::name);
        Column changed(column.name());
        for (std::size_t row = 0; row < column.size(); ++row)
            changed.append(cell(row, column.at(row)));
        column = std::move(changed);
    }

    const DataSet& m_data;
    ColumnChoice m_columns;
};

} // namespace

std::shared_ptr<const DataSet> withPointAdded(const DataSet& data, Point onMap, const QString& className) {
    Edit edit(data);
    edit.source.table.appendRow({});
    RowMask row(edit.source.table.rowCount());
    row.back() = true;
    edit.place(row, onMap);
    edit.label(row, className);
    if (!data.columns.count.isEmpty())
        edit.set(data.columns.count, row, "1");
    auto added = edit.finish();
    if (added->pattern.size() == data.pattern.size())
        refuse("The new point does not meet the condition that the rows are read with. Clear it under "
               "Columns first.");
    return added;
}

std::shared_ptr<const DataSet> withRowMoved(const DataSet& data, std::uint32_t row, Point onMap) {
    Edit edit(data);
    RowMask rows(data.table().rowCount());
    rows[row] = true;
    edit.place(rows, onMap);
    return edit.finish();
}

std::shared_ptr<const DataSet> withRowsDeleted(const DataSet& data, const RowMask& rows) {
    if (data.pointsIn(rows) == data.pattern.size())
        refuse("That would delete every point. Keep at least one.");
    Edit edit(data);
    edit.source.deleted.resize(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        edit.source.deleted[row] = edit.source.deleted[row] || rows[row];
    return edit.finish();
}

std::shared_ptr<const DataSet> withRowsRelabelled(const DataSet& data, const RowMask& rows,
                                                  const QString& className) {
    Edit edit(data);
    edit.label(rows, className);
    return edit.finish();
}

} // namespace sympatry
