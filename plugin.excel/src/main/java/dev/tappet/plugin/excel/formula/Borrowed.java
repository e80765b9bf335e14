package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.Arrays;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;

/** The few functions that Apache POI calculates. They are given plain numbers, so none of its coercion is used. */
final class Borrowed {
    private Borrowed() {}

    static Object call(String name, double... numbers) {
        ValueEval[] arguments = Arrays.stream(numbers).mapToObj(NumberEval::new).toArray(ValueEval[]::new);
        FreeRefFunction addIn = AnalysisToolPak.instance.findFunction(name);
        ValueEval result = addIn == null
                ? FunctionEval.getBasicFunction(FunctionMetadataRegistry.lookupIndexByName(name))
                        .evaluate(arguments, 0, 0)
                : addIn.evaluate(arguments, new OperationEvaluationContext(null, null, 0, 0, 0, null));
        if (result instanceof ErrorEval error) {
            return ErrorValue.of(error.getErrorCode());
        }
        return result instanceof NumberEval number
                ? (Object) number.getNumberValue()
                : ((StringEval) result).getStringValue();
    }
}
