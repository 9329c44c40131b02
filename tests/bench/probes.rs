//! Made-up probe journals, the same on every run.

use std::fmt::Write;
use std::path::{Path, PathBuf};

/// A journal of `rows` increments. About one in five has a fault in its equipment.
pub fn journal(number: usize, rows: usize) -> String {
    let mut random = fastrand::Rng::with_seed(number as u64);
    let classes = [("DPL", 10.0, 500, 35.7, 22), ("DPH", 50.0, 500, 43.7, 32), ("DPSH-B", 63.5, 750, 50.5, 35)];
    let (probe, hammer, fall, cone, rod) = classes[number % classes.len()];
    let mut slip = || if random.u8(..20) == 0 { 1.1 } else { 1.0 };
    let (hammer, cone, rod, rate) = (hammer * slip(), cone * slip(), f64::from(rod) * slip(), 28.0 * slip());
    let mut text = format!(
        "procedure: iso-22476-2/dynamic-probing\nid: P{number}\nsite: Made-up site\nlocation: DP{number}\nprobe: {probe}\n\
         hammer_mass: {hammer:.1}\ndrop_height: {fall}\nanvil_mass: 6\ncone_angle: 90\ncone_diameter: {cone:.1}\nrod_mass: 3\n\
         rod_diameter: {rod:.1}\nblow_rate: {rate:.0}\nplanned_depth: 6\nreadings: |\n  depth,blows,torque\n"
    );
    for row in 1..=rows {
        let blows = if random.u16(..400) == 0 { random.u32(..130) } else { random.u32(3..40) };
        let torque = if row % 10 == 0 && random.u8(..100) > 0 { random.u32(5..90).to_string() } else { String::new() };
        writeln!(text, "  {}.{},{blows},{torque}", row / 10, row % 10).unwrap();
    }
    text
}

/// Writes journals of 50 to 150 rows, a thousand to a folder.
pub fn write(folder: &Path, count: usize) -> Vec<PathBuf> {
    let one = |number: usize| {
        let path = folder.join(format!("{:03}/{number:06}.yaml", number / 1000));
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, journal(number, 50 + number * 37 % 101)).unwrap();
        path
    };
    (0..count).map(one).collect()
}
