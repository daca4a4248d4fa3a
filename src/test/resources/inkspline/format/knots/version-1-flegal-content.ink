{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"flowing","beta1":1,"beta2":0,"thickness":1,"material":"ink-stone"},
  "pages": [
    {
      "label": "永",
      "paper": "plain",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[-0.4,25.4,35.6],"y":[284.2,251,246],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,1.2675438596491229,2],"values":[0,180,220]},"pressure":{"positions":[0,0.35485781990521326,0.5793838862559242,1.4078947368421053,2],"values":[0.52,0.92,0.92,0.24,0.08]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        },
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[144.2,131.2,122.6,133.8,129.2,136.2,129.2],"y":[206.6,213.8,195.6,190.8,205,226,235.8],"corners":[],"grid":{"digits":2,"exponent":-1}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[87.4,114,123.8,110.6],"y":[140.4,154,165,166.8],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,3],"values":[1800,2060]},"pressure":{"positions":[0,0.22916666666666666,0.7183333333333334,2.138059701492537,2.3488805970149254,3],"values":[0.48,0.72,0.96,0.48,0.24,0.08]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[86.8],"y":[101.2],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0],"values":[2700]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        }
      ]
    },
    {
      "label": "",
      "paper": "tian",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[200,204.8,210.4,212.2,212.6,214,215.2,210.2,201.8,198.4],"y":[75.2,84,98,110.4,117.8,122.6,124.8,126,131.2,137.8],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,4,8,8,9],"values":[1700000000000,1700000000160,1700000000240,1700000000460,1700000000500]},"pressure":{"positions":[0,1.8355263157894737,5,8,9],"values":[0.48,0.96,0.4,0.08,0.2]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[99.4,100.6,104,107.6,108.6,108,106.4,103,100.6,102.6,106.2,110.6,118,125.4],"y":[93.4,98.2,105,117,124.4,131.8,136.6,140.2,141,136.6,133,130.8,129.6,130],"corners":[],"grid":{"digits":2,"exponent":-1}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[156.4,156.6,153.8,152.2,152.4,155.6,156.4,142,137.6,134.8,134,135,137],"y":[71.4,79,91.2,98.4,106,118,123,118.6,116.2,112.2,107.2,102.4,97.8],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,7,7,12],"values":[1700000001800,1700000002040,1700000002260,1700000002360]},"pressure":{"positions":[0,1.7876984126984126,3.7371794871794872,4.7936507936507935,7,9,12],"values":[0.48,0.92,0.88,0.52,0.08,0.28,0.72]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[2.2],"y":[161.6],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0],"values":[1700000002700]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":6.9}
        }
      ]
    }
  ]
}
