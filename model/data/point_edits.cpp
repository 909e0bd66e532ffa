#include "model/data/point_edits.h"

#include "model/data/layer_edits.h"
#include "model/data/place_reader.h"
#include "model/data/summary_rows.h"
#include "model/messages.h"

#include <atomic>

namespace sympatry {
namespace {

class Edit {
public:
    explicit Edit(const DataSet& data) : source(*data.source), m_data(data), m_columns(data.columns) {
        static std::atomic<std::uint64_t> editions = 0;
        source.edition = ++editions;
        source.isGenerated = false;
        if (data.frame.projection)
            m_columns.centre = data.frame.projection->centre();
        // A row of totals is known by its place at the foot, which it loses to an added point.
        source.deleted.resize(data.table().rowCount());
        const RowMask summaries = summaryRowsOf(data.table());
        for (const SkippedRows& skipped : data.skips)
            for (const std::uint32_t row : skipped.rows)
                source.deleted[row] = summaries[row];
    }

    void set(const QString& column, const RowMask& rows, const QString& text) {
        rewrite(column, [&](std::size_t row, std::string_view old) {
            return rows[row] ? text.toStdString() : std::string(old);
        });
    }

    // The other rows are rewritten too, so that the column has one decimal mark.
    void place(const RowMask& rows, Point onMap) {
        const PlaceReader places(m_data.table(), m_columns);
        const Point cells = places.cellsOf(m_data.frame.toFile(onMap));
        const auto write = [&](const QString& name, const Numbers& numbers, double changed) {
            rewrite(name, [&](std::size_t row, std::string_view) {
                const std::optional<double> number = rows[row] ? changed : numbers[row];
                return number ? exactText(*number).toStdString() : std::string();
            });
        };
        write(*m_columns.x, places.xCells(), cells.x);
        write(*m_columns.y, places.yCells(), cells.y);
        if (m_columns.decimalMark)
            m_columns.decimalMark = DecimalMark::Point;
    }

    /// Classes that were made from other columns first get a plain column of their own.
    void label(const RowMask& rows, const QString& className) {
        if (isMissing(className.toStdString()))
            refuse("Give the class a name.");
        if (!m_columns.hasPlainClasses())
            addClassColumn();
        set(*m_columns.label, rows, className.normalized(QString::NormalizationForm_C));
    }

    void addClassColumn() {
        std::vector<QString> names(source.table.rowCount());
        for (std::size_t i = 0; i < m_data.rows.size(); ++i)
            names[m_data.rows[i]] = m_data.classNames[m_data.pattern.labels[i]];
        // A row that is left out keeps its class, so that it is still left out for the same reason.
        for (const SkippedRows& omitted :
             m_columns.hasPlainClasses() ? m_data.omissions : std::vector<SkippedRows>())
            for (const std::uint32_t row : omitted.rows)
                names[row] = toQString(m_data.table().column(*m_columns.label).at(row));
        source.table.addColumn("class");
        for (const QString& name : names)
            source.table.columns.back().append(name.toStdString());
        m_columns.usePlainClasses(source.table.columns.back().name());
    }

    std::shared_ptr<const DataSet> finish() {
        fillLayerColumns(source, m_columns);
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
    if (!data.plots.isEmpty())
        refuse("A point cannot be added to one of several plots here. Add it to the file.");
    Edit edit(data);
    edit.source.table.appendRow({});
    RowMask row(edit.source.table.rowCount());
    row.back() = true;
    edit.place(row, onMap);
    edit.label(row, className);
    if (!data.columns.count.isEmpty())
        edit.set(data.columns.count, row, "1");
    // A new point is alive, and belongs to the census that is read.
    for (const std::optional<Comparison>* role : {&data.columns.living, &data.columns.census})
        if (*role)
            edit.set((*role)->column, row, (*role)->values.value(0));
    auto added = edit.finish();
    if (added->pattern.size() == data.pattern.size())
        refuse("The new point would be left out as the rows are now read. Under Columns, clear the condition "
               "or take every row as written.");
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

std::shared_ptr<const DataSet> withRowsAsClass(const DataSet& data, const RowMask& rows,
                                               const QString& className) {
    Edit edit(data);
    edit.source.edition = data.source->edition;
    edit.addClassColumn();
    edit.label(rows, className);
    return edit.finish();
}

} // namespace sympatry
