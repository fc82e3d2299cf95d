# Run this with gnuplot, in its own folder.
set encoding utf8
data = "./fig9.dat"
do for [picture = 1:1] {
if (picture == 1) { set terminal svg size 605,270 noenhanced background 'white' font 'Helvetica,11'; dot = 0.8; set output "./fig9.svg" }
reset
set multiplot
unset key
set border 3 lw 0.8
set tics out nomirror scale 0.5,0
set format '%g'
set xtics offset 0,0.2; set ytics offset 0.4,0; set cbtics 10 offset -0.6,0
set errorbars 0.6; set pointintervalbox 0.1
set grid ytics lc rgb '#E8E8E8' dt solid lt 1 lw 0.6
set palette defined (0 'white', 1 '#202020')

unset label; unset arrow
set margins at screen 0.1091, at screen 0.4719, at screen 0.1611, at screen 0.8333
set label "(a)" at screen 0.1091,0.8754 left
set label "particles" at screen 0.2905,0.0420 center
set label "heart rate MAE (bpm)" at screen 0.0600,0.4972 center rotate by 90
unset logscale x; set xrange [19.6779996:3811.36303]; set logscale x
set xtics ('' 30, '' 100, '' 300, '' 1000, '' 3000)
unset logscale y; set yrange [3.47561021:6.80495872]; set logscale y
set ytics ('4' 4, '5' 5, '6' 6)
set label "30" at first 30, graph 0 center offset 0,-1.05
set label "100" at first 100, graph 0 center offset 0,-1.05
set label "300" at first 300, graph 0 center offset 0,-1.05
set label "1000" at first 1000, graph 0 center offset 0,-1.05
set label "3000" at first 3000, graph 0 center offset 0,-1.05
plot data index 0 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 0 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 0 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00'

unset label; unset arrow
set margins at screen 0.6091, at screen 0.9719, at screen 0.1611, at screen 0.8333
set label "(b)" at screen 0.6091,0.8754 left
set label "particles" at screen 0.7905,0.0420 center
set label "CPU seconds a minute of data" at screen 0.5188,0.4972 center rotate by 90
unset logscale x; set xrange [19.6779996:3811.36303]; set logscale x
set xtics ('' 30, '' 100, '' 300, '' 1000, '' 3000)
unset logscale y; set yrange [0.00849815006:0.0156930308]
set ytics 0.002
set label "30" at first 30, graph 0 center offset 0,-1.05
set label "100" at first 100, graph 0 center offset 0,-1.05
set label "300" at first 300, graph 0 center offset 0,-1.05
set label "1000" at first 1000, graph 0 center offset 0,-1.05
set label "3000" at first 3000, graph 0 center offset 0,-1.05
plot data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 1 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 1 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00'

# The legend
unset label; unset arrow; unset tics; unset border; unset grid; unset logscale
set arrow from screen 0.4203,0.9580 to screen 0.4641,0.9580 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label at screen 0.4422,0.9580 front point pt 5 ps 0.8*dot lc rgb '#D55E00'
set label "cluster-pf" at screen 0.4734,0.9580
plot [0:1] [0:1] NaN
unset multiplot
unset output
}
