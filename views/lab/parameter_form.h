#pragma once

#include "engine/processes/generator.h"

#include <QWidget>

class QComboBox;
class QGridLayout;

namespace sympatry {

/// A slider and a field for each of a generator's parameters.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    ParameterForm();

    /// Parameters that are not given take their usual value.
    void present(const Generator& generator, const ParameterValues& values = {});
    const ParameterValues& values() const { return m_values; }

signals:
    void changed();

private:
    void addChoice(const GeneratorParameter& parameter);
    void addSlider(const GeneratorParameter& parameter);
    void set(const std::string& id, double value);

    const Generator* m_generator = nullptr;
    ParameterValues m_values;
    QGridLayout* m_grid;
    int m_rows = 0;
};

/// All the generators, by name.
QComboBox* generatorList();

} // namespace sympatry
