import io.temporal.activity.ActivityInterface;
import io.temporal.activity.ActivityOptions;
import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowOptions;
import io.temporal.client.WorkflowStub;
import io.temporal.serviceclient.WorkflowServiceStubs;
import io.temporal.serviceclient.WorkflowServiceStubsOptions;
import io.temporal.worker.Worker;
import io.temporal.worker.WorkerFactory;
import io.temporal.workflow.Workflow;
import io.temporal.workflow.WorkflowInterface;
import io.temporal.workflow.WorkflowMethod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * The peer of bench/jobs: workflows of one activity that does nothing, with the SDK's own settings. Given an address it is
 * the worker, and given a count too it starts so many and waits for them.
 */
public final class BareActivities {
    private static final String QUEUE = "bare";

    @ActivityInterface
    public interface Work {
        String work();
    }

    @WorkflowInterface
    public interface Bare {
        @WorkflowMethod
        String run();
    }

    public static final class OneActivity implements Bare {
        @Override
        public String run() {
            ActivityOptions options = ActivityOptions.newBuilder()
                    .setStartToCloseTimeout(Duration.ofMinutes(1))
                    .build();
            return Workflow.newActivityStub(Work.class, options).work();
        }
    }

    public static void main(String[] arguments) throws Exception {
        WorkflowClient client = WorkflowClient.newInstance(WorkflowServiceStubs.newServiceStubs(
                WorkflowServiceStubsOptions.newBuilder().setTarget(arguments[0]).build()));
        if (arguments.length == 1) {
            WorkerFactory factory = WorkerFactory.newInstance(client);
            Worker worker = factory.newWorker(QUEUE);
            worker.registerWorkflowImplementationTypes(OneActivity.class);
            worker.registerActivitiesImplementations((Work) () -> "done");
            factory.start();
            return;
        }
        Callable<WorkflowStub> start = () -> {
            WorkflowStub run = client.newUntypedWorkflowStub(
                    "Bare", WorkflowOptions.newBuilder().setTaskQueue(QUEUE).build());
            run.start();
            return run;
        };
        // As many calls at once as tappet job submit makes.
        List<Callable<String>> waits = new ArrayList<>();
        for (Future<WorkflowStub> run :
                Executors.newFixedThreadPool(8).invokeAll(Collections.nCopies(Integer.parseInt(arguments[1]), start))) {
            waits.add(() -> run.get().getResult(String.class));
        }
        for (Future<String> result : Executors.newFixedThreadPool(16).invokeAll(waits)) {
            result.get();
        }
        System.exit(0);
    }
}
