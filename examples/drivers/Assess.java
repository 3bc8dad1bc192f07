// fccrf from Java, with JDBC. Set JDBC_URL, and run it in the folder above examples/.
import java.nio.file.*;
import java.sql.*;

public class Assess {
    public static void main(String[] args) throws Exception {
        try (Connection db = DriverManager.getConnection(System.getenv("JDBC_URL"))) {
            PreparedStatement assess = db.prepareStatement(
                "SELECT verdict, margin_db FROM fccrf.assess(fccrf.source(?, ?, ?, ?))");
            double[] source = {2450, 20, 2, 20};
            for (int i = 0; i < source.length; i++) assess.setDouble(i + 1, source[i]);
            ResultSet a = assess.executeQuery();
            a.next();
            System.out.println(a.getString("verdict") + " " + Math.round(10 * a.getDouble("margin_db")) / 10.0);

            PreparedStatement read = db.prepareStatement(
                "SELECT label, (source).freq_mhz FROM fccrf.read_sheet(?, ?::jsonb)");
            read.setBytes(1, Files.readAllBytes(Path.of("examples/lab-report.csv")));
            read.setString(2, "{\"distance\": \"20 cm\"}");
            for (ResultSet row = read.executeQuery(); row.next();)
                System.out.println(row.getString("label") + " " + row.getLong("freq_mhz"));
        }
    }
}
