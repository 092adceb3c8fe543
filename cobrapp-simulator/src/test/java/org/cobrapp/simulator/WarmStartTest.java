package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cobrapp.simulator.RunFixture.HALF_PLANE;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartTest {
  private RunFixture at;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    at = new RunFixture(folder.resolve("run"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,f,sum/mm,mm,kg,-/1,0.5,1.25,1.5/0,0,failed,",
        "x [mm];y [mm];f (kg);sum/1;0,5;1,25;1,5/0;0;nan;nan",
        "%eval_id interface   x    y  obj_fn  sum /1   NO_ID   1  0.5  1.25  1.5 /2   NO_ID  0  0  nan  nan ",
        ",number,value,params_x,params_y,user_attrs_sum,state/0,0,1.25,1,0.5,1.5,COMPLETE/1,1,,0,0,,FAIL/2,2,0.1,1,1,2,PRUNED/3,3,,,,,WAITING"
      })
  void otherToolsTablesGiveWhatACleanOneDoes(String table) throws IOException {
    RunFixture clean = new RunFixture(at.folder.resolveSibling("clean"));
    Path csv = clean.write("old.csv", "x,y,f,sum", "1,0.5,1.25,1.5", "0,0,failed,");
    clean.open(clean.run(HALF_PLANE).warmStart(csv));

    at.open(at.run(HALF_PLANE).warmStart(at.write("old.dat", table.split("/"))));

    assertThat(at.read("warm-start.jsonl"))
        .hasLineCount(2)
        .isEqualTo(clean.read("warm-start.jsonl"));
  }

  @Test
  void aChainOfRunsLosesNoRowAndCountsNoneTwice() throws IOException {
    RunFixture first = new RunFixture(at.folder.resolveSibling("first"));
    RunFixture second = new RunFixture(at.folder.resolveSibling("second"));
    first.tell(first.run(HALF_PLANE), "x,y,f,sum", "0.5,0.5,0.5,1", "0.5,0.5,0.5,1");
    second.tell(second.run(HALF_PLANE).warmStart(first.folder), "x,y,f,sum", "1,1,2,2");
    Path table = second.folder.resolve("evaluations.csv");

    assertThat(at.open(at.run(HALF_PLANE).warmStart(table)).objective()).contains(0.5);
    at.open(at.run(HALF_PLANE).warmStart(first.folder).warmStart(table));

    assertThat(at.read("warm-start.jsonl")).hasLineCount(3);
  }

  @Test
  void aRowOutsideTheBoundsIsKeptButIsNeverTheResult() throws IOException {
    Path old = at.write("old.csv", "x,y,f,sum", "3,0,0.1,3", "1,0,1,1");

    assertThat(at.open(at.run(HALF_PLANE).warmStart(old)).objective()).contains(1.0);

    assertThat(at.read("warm-start.jsonl")).hasLineCount(2);
    assertThat(at.warnings).singleElement().asString().contains("line 2 has 'x' = 3.0, outside");
  }

  @Test
  void aBegunRunsWarmStartMayGrowButChangesOnlyByAmendment() throws IOException {
    at.ask(at.run(HALF_PLANE).warmStart(at.write("old.csv", "x,y,f,sum", "1,0,9,1")), 2);
    at.open(at.run(HALF_PLANE).warmStart(at.write("old.csv", "x,y,f,sum", "1,0,9,1", "1,1,2,2")));
    Path mended = at.write("old.csv", "x,y,f,sum", "1,0,1,1");

    assertThatThrownBy(() -> at.run(HALF_PLANE).warmStart(mended).open())
        .hasMessageContaining("warm start differs");
    at.open(at.run(HALF_PLANE).warmStart(mended).amend());

    assertThat(at.read("warm-start.jsonl")).hasLineCount(2);
    assertThat(at.open(at.run(HALF_PLANE).warmStart(mended)).objective()).contains(1.0);
  }
}
